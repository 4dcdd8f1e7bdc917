import type { Translation } from '../messages/translation.ts';
import type { alertMessages as english } from './en.ts';

export const alertMessages: Translation<typeof english> = {
  'alert.title': '{person}: {headline}',
  'alert.body': '{detail}. Anotado por {name}.',
  'alert.bodyLate': '{detail}. Cuándo: {when}. Anotado por {name}.',
  'alert.unknown': 'Necesita atención',
  'alert.several': 'Hay {count} alertas abiertas',
  'alert.takenBy': '{when} · {name}',
  'alert.sinceEdited': 'La anotación se cambió después de esta alerta.',
  'alert.sinceDeleted': 'La anotación se eliminó después de esta alerta.',
  'alert.untold': 'Aún no se ha avisado a nadie',
  'alert.untoldOnDevice': 'Está guardado aquí, pero no ha llegado al servidor. Llame a alguien ahora.',
  'alert.untoldOnServer':
    'El servidor lo tiene, pero no se ha enviado al teléfono de nadie. Llame a alguien ahora.',
  'alert.undelivered': 'una anotación que debería alertar al equipo',
  'alert.untoldRefused':
    'El servidor rechazó esta anotación, así que no alertará a nadie. Llame a alguien ahora.',
  'alert.sent': 'Enviada',
  'alert.sentText': 'Nadie ha confirmado que la vio. Llame si no puede esperar.',
  'alert.seenBy': 'Vista por {name}',
  'alert.seenText': '{title}, {detail}. Confirmada: {when}.',
  'alert.noNumbers': 'Nadie más en este equipo tiene un teléfono guardado.',
  'alert.saveAndAlert': 'Guardar y alertar al equipo',
  'alert.emergency': 'Llame ya a su número de emergencias si hay:',
  'alert.acknowledge': 'Ya la vi',
  'alert.open': 'Abrir la anotación',

  'inbox.title': 'Buzón',
  'inbox.unread': 'Buzón, {count} sin leer',
  'inbox.new': 'Nuevo',
  'inbox.markRead': 'Marcar como leído',
  'inbox.markAll': 'Todo leído',
  'inbox.none': 'Aún no hay nada aquí',
  'inbox.noneText': 'Aquí llegan las alertas sobre las personas que usted cuida.',

  'refusal.notYourAlert': 'Esta alerta debe confirmarla otra persona que la haya recibido.',

  'mutation.alert.acknowledge': 'Alerta confirmada',

  'alert.bodyUnnamed': '{detail}.',
  'alert.bodyUnnamedLate': '{detail}. Cuándo: {when}.',
  'alert.bodyAgain': 'Aún sin confirmar. {body}',

  'alert.willWiden': {
    one: 'Hasta que alguien la confirme, se repite cada minuto, y va a todo el equipo a las {time}.',
    other:
      'Hasta que alguien la confirme, se repite cada {count} minutos, y va a todo el equipo a las {time}.',
  },
  'alert.widened': {
    one: 'Se envió a todo el equipo y se repite cada minuto.',
    other: 'Se envió a todo el equipo y se repite cada {count} minutos.',
  },
  'alert.stopped': 'Dejó de repetirse, y sigue abierta hasta que alguien la confirme.',

  'alertTiming.title': 'Alertas',
  'alertTiming.firstText':
    'Los cuidadores y quienes lo pidan. Si solo queda quien hizo la anotación, la alerta va de inmediato a todo el equipo.',
  'alertTiming.unanswered': 'Si nadie la confirma',
  'alertTiming.text': 'Una alerta deja de repetirse a las 2 horas, y sigue abierta.',
  'alertTiming.repeatMinutes': 'Minutos entre repeticiones',
  'alertTiming.widenMinutes': 'Minutos hasta que vaya a todo el equipo',
  'mutation.alertTiming.set': 'Tiempos de las alertas',
};
