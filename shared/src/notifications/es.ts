import type { Translation } from '../messages/translation.ts';
import type { notificationMessages as english } from './en.ts';

export const notificationMessages: Translation<typeof english> = {
  'notificationType.bloodPressureAlert': 'Presión arterial o pulso peligrosos',
  'notificationType.assessmentSeverity': 'Glucosa o cetonas peligrosas, y nuevas mediciones atrasadas',
  'notificationType.incidentSeverity': 'Incidentes graves de diabetes',
  'notificationType.bloodPressureIncident': 'Incidentes graves de presión arterial',
  'notificationType.doubleDose': 'Posibles dosis dobles',
  'notificationType.wearableAlert': 'Alertas de un reloj o pulsera',
  'notificationType.glucoseTimer': 'Sus temporizadores de nueva medición',
  'notificationType.doseDue': 'Hora de las dosis',
  'notificationType.checkInDue': 'Cuestionarios',
  'notificationType.general': 'Recordatorios',
  'notificationType.taskAssigned': 'Tareas que le asignan',
  'notificationType.teamMessage': 'Mensajes del equipo',
  'notificationType.supplyRunningLow': 'Insumos por acabarse, una vez por semana',
  'notificationType.carerRemoved': 'Alguien sale de un equipo',
  'notificationType.careRecipientRemoved': 'Le quitan el acceso a un equipo',
  'notificationType.delinkApproved': 'Se aprueba una solicitud para quitar a un miembro',
  'notificationType.delinkDenied': 'Se rechaza una solicitud para quitar a un miembro',
  'notificationType.adminJoined': 'Un administrador abre un registro',
  'notificationType.feedbackResolved': 'Responden a su comentario',
  'notificationType.accountSecurity': 'Cambios en cómo inicia sesión',
  'notificationType.removalRequested': 'Solicitudes para quitar a un miembro',
  'notificationType.newAccount': 'Cuentas nuevas',
  'notificationType.systemHealth': 'El servidor necesita atención',
  'notificationType.serverError': 'Fallas del servidor',
  'notificationType.entryRecorded': 'Todo lo que anote otra persona',

  'preferences.sameTimes': 'Elija un fin distinto del inicio.',

  'refusal.adminsOnly': 'Solo un administrador puede desactivar este tipo de notificación.',

  'preferences.privateVital': 'Una alerta necesita su atención. Abra Kith para verla.',
  'preferences.privateOther': 'Hay algo nuevo en Kith.',

  'notice.taskAssigned': '{person}: {name} le asignó una tarea',
  'notice.teamMessage': '{name}, sobre {person}',
  'notice.doseDue': { one: '{person}: es hora de una dosis', other: '{person}: es hora de {count} dosis' },
  'notice.doseAt': '{name} {dose} ({time})',
  'notice.left': '{name} salió del equipo de {person}',
  'notice.removed': 'Se quitó a {name} del equipo de {person}',
  'notice.leftBody': 'Lo que anotó sigue en el registro.',
  'notice.youWereRemoved': 'Le quitaron el acceso a un equipo',
  'notice.youWereRemovedBody': 'El registro de esa persona ya no está en sus dispositivos.',
  'notice.supplies': {
    one: '{person}: {count} insumo está por acabarse',
    other: '{person}: {count} insumos están por acabarse',
  },
  'notice.supplyDays': { one: '{name} (queda {count} día)', other: '{name} (quedan {count} días)' },
  'notice.recorded.bloodPressureSession': 'presión arterial',
  'notice.recorded.glucoseReading': 'glucosa',
  'notice.recorded.glucoseTreatment': 'tratamiento de glucosa baja',
  'notice.recorded.dose': 'una dosis',
  'notice.recorded.meal': 'una comida',
  'notice.recorded.note': 'una nota',
  'notice.recorded.diabetesIncident': 'un incidente de diabetes',
  'notice.recorded.bloodPressureIncident': 'un incidente de presión arterial',

  'adminNotice.newAccount': 'Hay una cuenta nueva',
  'adminNotice.newAccountBody': 'Alguien se unió a Kith con una invitación.',
  'adminNotice.faults': { one: 'El servidor tuvo una falla', other: 'El servidor tuvo {count} fallas' },
  'adminNotice.faultsBody': 'Su log dice dónde. Si hay más en la próxima hora, solo estarán en el log.',
  'adminNotice.backlog': 'Hay notificaciones en espera de envío',
  'adminNotice.backlogBody': {
    one: 'Una lleva {minutes} minutos en espera. Vea Envíos, en Administrar Kith.',
    other:
      'Hay {count} en espera, la más antigua desde hace {minutes} minutos. Vea Envíos, en Administrar Kith.',
  },
  'adminNotice.push': 'Un servicio push está fallando',
  'adminNotice.pushBody':
    'Los últimos {count} intentos fallaron. {problem}. Puede que las alertas no estén llegando a los teléfonos. Vea Envíos, en Administrar Kith.',
  'adminNotice.late': 'Los temporizadores y recordatorios van con retraso',
  'adminNotice.lateBody':
    'Algo que debía ocurrir hace {minutes} minutos aún no ha ocurrido. Revise la carga del servidor y su log.',
  'adminNotice.backup': 'Falló el respaldo nocturno',
  'adminNotice.backupBody': 'Kith lo sigue intentando. La causa está en Respaldos, en Administrar Kith.',
  'adminNotice.disk': 'El disco del servidor está casi lleno',
  'adminNotice.diskBody':
    'Quedan {megabytes} MB libres en la carpeta de datos de Kith. Libere espacio pronto: con el disco lleno no se puede guardar lo que va allí.',

  'push.switchedOff': 'Un administrador desactivó las notificaciones push',
  'push.switchedOff.text':
    'Ningún dispositivo recibe notificaciones de este Kith, ni siquiera alertas. Están en su buzón cuando abre Kith.',
  'push.understood': 'Entendido',
  'email.switchedOff':
    'Un administrador desactivó el correo. Por ahora no se envían notificaciones por correo, ni siquiera alertas. Aún puede restablecer su contraseña por correo.',
  'refusal.channelSwitchedOff': 'Un administrador desactivó esto para todos, así que no se envió nada.',

  'push.title': 'Notificaciones',
  'push.about':
    'Todas las alertas están en su buzón, elija lo que elija aquí. Una notificación también las trae a este dispositivo mientras Kith está cerrado.',
  'push.on': 'Las notificaciones están activadas',
  'push.on.text': 'Las alertas llegan a este dispositivo aunque Kith esté cerrado.',
  'push.off': 'Reciba alertas en este dispositivo',
  'push.off.text': 'Sin notificaciones, solo se entera de una medición peligrosa cuando abre Kith.',
  'push.blocked': 'Las notificaciones están bloqueadas',
  'push.blocked.text':
    'Las alertas no pueden llegar a este dispositivo mientras Kith está cerrado. Permita las notificaciones de Kith en los ajustes del sitio en el navegador y recargue.',
  'push.unsupported': 'Este navegador no tiene notificaciones',
  'push.unsupported.text':
    'Abra Kith en Chrome, Edge, Firefox o Safari para recibir alertas mientras está cerrado.',
  'push.installFirst': 'Primero agregue Kith a su pantalla de inicio',
  'push.installFirst.text':
    'Toque Compartir y luego Agregar a Inicio. Abra Kith desde allí para activar las notificaciones.',
  'push.turnOn': 'Activar',
  'push.turnOff': 'Desactivar',
  'push.browserFailed':
    'El navegador no pudo contactar a su servicio de notificaciones. Revise la conexión e intente de nuevo.',
  'push.notForThisAccount': 'Hay una notificación para una cuenta que no tiene la sesión iniciada aquí.',
  'refusal.unknownPushService': 'Este navegador usa un servicio de notificaciones que este Kith no conoce.',
  'refusal.badPushKeys': 'No se pueden usar las claves de notificación del navegador.',
  'push.testTitle': 'Una prueba de Kith',
  'push.testBody': 'Las notificaciones llegan a este dispositivo.',
  'refusal.deviceGone': 'Ese dispositivo ya no recibe notificaciones.',

  'push.devices': 'Sus dispositivos',
  'push.devicesOffline': 'La lista de sus dispositivos necesita conexión.',
  'push.thisDevice': 'Este',
  'push.browserOn': '{browser} en {system}',
  'push.unknownBrowser': 'Un navegador',
  'push.lastSuccess': 'Último envío: {when}',
  'push.noSuccess': 'Aún no se envió nada',
  'push.lastError': 'Último error: {when}. {problem}.',
  'push.sendTest': 'Enviar una prueba a {name}',
  'push.forget': 'Quitar {name}, hasta que se vuelva a abrir Kith allí',
  'push.test.accepted': 'Enviada. Debería aparecer en ese dispositivo en un momento.',
  'push.test.gone': 'La suscripción de ese dispositivo terminó. Se renueva al abrir Kith allí.',
  'push.testFailed': 'No se envió. {problem}.',
  'push.acknowledgedHere':
    'Usted ya la confirmó, pero el equipo aún no lo sabe. Abra Kith cuando tenga conexión.',

  'preferences.quiet': 'Silencio',
  'preferences.quietText':
    'Las alertas y los temporizadores de nueva medición siempre llegan. Lo demás espera en su buzón y se envía después, si aún sirve.',
  'preferences.muteFor': 'Silenciar por',
  'preferences.mutedUntil': 'En silencio hasta: {when}',
  'preferences.unmute': 'Quitar el silencio',
  'preferences.quietHours': 'Horas de silencio, según el reloj de este dispositivo',
  'preferences.from': 'Desde',
  'preferences.to': 'Hasta',
  'preferences.saveHours': 'Guardar horario',
  'preferences.privacy': 'Pantalla de bloqueo',
  'preferences.privateText': 'Omitir nombres y valores',
  'preferences.privateTextHint':
    'Así, las notificaciones, Telegram y el correo solo dicen que hay algo esperando en Kith.',
  'preferences.types': 'Avisarme de',
  'preferences.typesText': 'Lo que está desactivado tampoco llega a su buzón.',
  'preferences.forAdmins': 'Para administradores',
  'preferences.forAdminsText':
    'Estas son sus propias opciones. Las de todos los administradores están en Ajustes, en Administrar Kith.',
  'preferences.vital': 'Alertas',
  'preferences.vitalText': 'Solo un administrador puede desactivarlas.',

  'mutation.preferences.set': 'Ajustes de notificaciones',
  'mutation.preferences.switchType': 'Ajustes de notificaciones',
};
