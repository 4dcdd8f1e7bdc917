import type { syncMessages as english } from '../en/sync.ts';
import type { Translation } from '../translation.ts';

export const syncMessages: Translation<typeof english> = {
  'sync.title': 'Sincronización',
  'sync.chip': 'Sincronización: {state}',
  'sync.unsent': 'Aún sin enviar',
  'sync.upToDate': 'Al día',
  'sync.checking': 'Buscando cambios',
  'sync.paused': 'Sin sincronizar',
  'sync.toCheck': '{count} por revisar',
  'sync.waitingCount': '{count} en espera',
  'sync.lastContact': 'Último contacto con el servidor: {age}',
  'sync.downloading': 'Descargando: {count} registros hasta ahora',
  'sync.bulkReason': 'Se envía poco a poco, y las anotaciones nuevas van primero.',
  'sync.sending': 'Enviando: {done} de {total}',
  'sync.now': 'Sincronizar',
  'sync.attention': 'Necesita atención',
  'sync.waiting': 'En espera',
  'sync.noneWaiting': 'No hay nada en espera. Lo que guarde sin señal queda aquí hasta que se envíe.',
  'sync.sent': 'Enviado hace poco',
  'sync.showMore': 'Ver más (quedan {count})',
  'sync.entry': 'Anotación',
  'sync.blockedReason':
    'Depende de una anotación anterior que fue rechazada. Se enviará cuando se envíe esa.',
  'sync.heldReason': 'Tiene más de un día, así que espera a que usted la revise.',
  'sync.fix': 'Corregir y reenviar',
  'sync.resend': 'Reenviar',
  'sync.alreadySaved':
    'Parece que ya está en el registro. Mire en el diario y, si está, descarte esta copia.',
  'sync.saveSeparately': 'Guardar como otra anotación',
  'sync.retry': 'Reintentar',
  'sync.sendAnyway': 'Enviar',
  'sync.discardAll': 'Descartar todo',
  'sync.discardTitle': { one: '¿Descartar esta anotación?', other: '¿Descartar {count} anotaciones?' },
  'sync.discardText': 'Este dispositivo puede tener la única copia. Descartar no se puede deshacer.',
  'sync.toastSent': { one: '{count} anotación enviada.', other: '{count} anotaciones enviadas.' },
  'sync.toastRefused': { one: 'Se rechazó {count} anotación.', other: 'Se rechazaron {count} anotaciones.' },
  'sync.lapsed':
    'Su sesión terminó. Puede seguir anotando: todo se conserva y se envía cuando inicie sesión.',
  'sync.clockAhead':
    'El reloj de este dispositivo está adelantado cerca de {span}. Las anotaciones se conservan, pero tendrán mal la hora hasta que lo corrija.',
  'sync.clockBehind':
    'El reloj de este dispositivo está atrasado cerca de {span}. Las anotaciones se conservan, pero tendrán mal la hora hasta que lo corrija.',
  'sync.storageFailing':
    'Este dispositivo no puede guardar registros nuevos del equipo y quizá no tenga espacio. Lo que usted guardó está a salvo. Libere espacio.',
  'sync.firstDownload': 'Descargando sus registros',
  'sync.firstDownloadText': 'La primera descarga necesita conexión. Después, Kith funciona sin ella.',
  'sync.historyComing':
    'Lo de hoy ya está aquí. Hasta que se descarguen las anotaciones antiguas, las nuevas y las alertas tardan más en aparecer, y los totales y los insumos pueden estar mal.',
  'sync.historyProgress': '{done} de {total} registros',
  'sync.incomplete':
    'Este dispositivo aún no tiene todo el registro, así que pueden faltar mediciones y alertas.',
  'sync.downloadedSoFar': { one: 'Se descargó 1 registro.', other: 'Se descargaron {count} registros.' },
  'sync.hidden': 'El historial está oculto',
  'sync.hiddenTitle': 'Este dispositivo lleva demasiado tiempo sin conectarse',
  'sync.hiddenText':
    'Por privacidad, el historial queda oculto hasta que tenga conexión y la sesión iniciada. Puede seguir anotando, y no se pierde nada.',

  'connection.good': 'Buena conexión',
  'connection.poor': 'Conexión débil',
  'connection.offline': 'Sin conexión',

  'retry.turnedAway': 'El servidor no aceptó esta anotación. Se intentará de nuevo.',
  'retry.awaitingRecord':
    'Espera a la anotación a la que pertenece, que otro dispositivo debe enviar de nuevo.',
  'retry.awaitingSeat': 'Espera a que usted vuelva a estar en el equipo de esta persona.',

  'sync.restoredTitle': 'El servidor se restauró desde un respaldo',
  'sync.restoredRecord':
    'Algunas anotaciones pertenecen a otras que el servidor perdió. Pida a quien las hizo que abra Kith e inicie sesión.',
  'sync.restoredSeat':
    'Para el servidor, usted no figura en un equipo. Pida a un cuidador que abra Kith, inicie sesión y le envíe otra invitación.',
  'sync.restoredSafe':
    'Sus anotaciones están a salvo aquí y se envían solas. Las que sigan sin poder enviarse {days} días después de la restauración aparecerán como rechazadas.',

  'storage.title': 'En este dispositivo',
  'storage.used': 'Espacio usado',
  'storage.kept': '¿El navegador lo conservará?',
  'storage.keptYes': 'Sí, aunque quede poco espacio.',
  'storage.keptNo':
    'Puede borrar los datos de Kith si queda poco espacio. Agregar Kith a la pantalla de inicio suele evitarlo.',
  'storage.askToKeep': 'Pedir que lo conserve',
  'storage.refused': 'El navegador dijo que no. Agregue Kith a la pantalla de inicio y vuelva a pedirlo.',
  'storage.copy': 'Copia del registro',
  'storage.opfs': 'Guardada para usar sin conexión.',
  'storage.indexedDb': 'Guardada para usar sin conexión, en el almacenamiento más lento de este navegador.',
  'storage.memory': 'No se pudo guardar, así que se descarga cada vez. Lo que usted guarda sí se conserva.',
  'storage.downloadAgain': 'Descargar de nuevo',
  'storage.downloadingAgain': 'Descargando una copia nueva. Las anotaciones sin enviar no se tocan.',

  'mutation.any.edit': '{kind}: cambio',
  'mutation.any.delete': '{kind}: eliminación',
  'mutation.any.restore': '{kind}: restauración',
  'mutation.conflict.resolve': 'Elección entre dos versiones',
};
