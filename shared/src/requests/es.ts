import type { Translation } from '../messages/translation.ts';
import type { requestsMessages as english } from './en.ts';

export const requestsMessages: Translation<typeof english> = {
  'request.title': 'Solicitud',
  'request.plural': 'Solicitudes',
  'request.more': 'Solicitudes y derivaciones',
  'request.new': 'Nueva solicitud',
  'request.kind': 'Tipo de solicitud',
  'requestKind.resource': 'Recurso',
  'requestKind.referral': 'Derivación',
  'request.what': 'Qué se necesita',
  'request.whatHint.resource': 'Como una silla de ruedas, vendajes o transporte.',
  'request.whatHint.referral': 'Como un examen de la vista o atención de los pies.',
  'request.details': 'Motivo y detalles',
  'request.assignee': 'Quién se encarga',
  'request.nobody': 'Nadie aún',
  'request.formerAssignee': 'Alguien que ya no puede encargarse',
  'request.needsSomeone': 'Falta responsable',
  'request.needsSomeoneText':
    'Quien la tenía ya no puede encargarse. Tómela usted, o edítela para elegir a otra persona.',
  'request.takeOn': 'Yo me encargo',
  'request.status': 'Estado',
  'requestStatus.open': 'Por enviar',
  'requestStatus.sent': 'Enviada',
  'requestStatus.accepted': 'Aceptada',
  'requestStatus.done': 'Cumplida',
  'requestStatus.declined': 'Rechazada',
  'requestStatus.cancelled': 'Cancelada',
  'request.mark.open': 'Reabrir',
  'request.mark.sent': 'Marcar como enviada',
  'request.mark.accepted': 'Marcar como aceptada',
  'request.mark.done': 'Marcar como cumplida',
  'request.mark.declined': 'Marcar como rechazada',
  'request.mark.cancelled': 'Cancelar la solicitud',
  'request.statusChanged': 'Se actualizó la solicitud',
  'request.staysInTeam':
    'Solo el equipo ve esto. Kith no lo envía al centro, así que alguien tiene que llamar o escribir.',
  'request.facilityClosed': 'Este centro cerró. Edite la solicitud para elegir otro, o cancélela.',
  'request.settled': 'Terminadas',
  'request.none': 'No hay solicitudes abiertas',
  'request.noneText': 'Lleve el control de un aparato o una derivación que el equipo deba pedir a un centro.',
  'request.noFacilities':
    'Aún no hay ningún centro al que pedir. Un administrador puede agregar uno en Administrar Kith.',
  'refusal.notAssignable':
    'Elija a un cuidador, asistente o profesional de salud que esté en el equipo de esta persona.',

  'notificationType.requestAssigned': 'Solicitudes que le asignan',
  'notificationType.requestChanged': 'Cambios en sus solicitudes',
  'notice.requestAssigned': '{person}: {name} le asignó una solicitud',
  'notice.requestStatus': '{person}: {name} cambió una solicitud a “{status}”',
  'notice.requestAdrift': '{person}: una solicitud necesita que alguien se encargue',
};
