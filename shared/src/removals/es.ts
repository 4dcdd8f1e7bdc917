import type { Translation } from '../messages/translation.ts';
import type { removalsMessages as english } from './en.ts';

export const removalsMessages: Translation<typeof english> = {
  'removals.title': 'Solicitudes de baja',
  'removals.about': 'Quitar a un miembro de un equipo',

  'removals.ask.other': 'Pedir que salga',
  'removals.ask.self': 'Pedir salir',
  'removals.askTitle.other': '¿Pedir que se quite a {member}?',
  'removals.askTitle.self': '¿Pedir salir de este equipo?',
  'removals.askText.other':
    'Decide un administrador. Hasta entonces, {member} sigue en el equipo y no recibe aviso. Cuando se decida, sea lo que sea, se avisa a las dos personas.',
  'removals.askText.self':
    'Decide un administrador, y se le avisa a usted. Si lo aprueba, este registro se quita de sus dispositivos.',
  'removals.askDespite.lastCarer':
    'Solo {member} tiene el rol de cuidador en su equipo, así que un administrador solo puede aprobarlo cuando haya otro.',
  'removals.askDespite.lastMember':
    'Usted es el único miembro, así que un administrador solo puede aprobarlo cuando haya otro.',
  'removals.reason': 'Motivo (opcional)',
  'removals.reasonHint': 'Solo lo leerán los administradores que pueden decidir.',
  'removals.send': 'Enviar la solicitud',
  'removals.pending': 'Baja solicitada',
  'removals.waiting': 'Esperando a un administrador',
  'removals.waitingText': 'Se le avisa en cuanto se decida.',
  'removals.unsent': 'Su solicitud aún no se ha enviado',
  'removals.unsentText': 'Está guardada en este dispositivo, y se envía en cuanto haya conexión.',
  'removals.unsentWithdrawal':
    'El retiro de su solicitud aún no se ha enviado. Hasta entonces, un administrador todavía puede decidir.',
  'removals.nobodyToDecide': 'No se avisó a ningún administrador',
  'removals.nobodyToDecideText':
    'Cuando lo pidió, este Kith no tenía ningún administrador que pudiera decidir: nadie decide sobre su propio caso. Un cuidador también puede quitar a un miembro.',
  'removals.withdraw': 'Retirar la solicitud',
  'removals.denied': 'Un administrador rechazó su última solicitud',

  'removals.text':
    'Una persona cuidada puede pedir que se quite a un miembro de su equipo. Una solicitud sobre usted va a los demás administradores, y no se muestra aquí.',
  'removals.open': 'En espera',
  'removals.closed': 'Decididas o cerradas',
  'removals.none': 'No hay solicitudes en espera',
  'removals.noneText': 'Recibirá una notificación cuando llegue una.',
  'removals.noneClosed': 'Aún no se ha decidido nada.',
  'removals.member': 'Miembro',
  'removals.inTeamOf': 'Equipo de {person}',
  'removals.askedBy': 'Pedida por',
  'removals.asked': 'Fecha',
  'removals.theirReason': 'Motivo',
  'removals.noReason': 'No se indicó',
  'removals.erased': 'Una cuenta borrada',
  'removals.outcome': 'Resultado',
  'removals.closedAt': 'Cerrada',
  'removals.decidedBy': '{outcome} por {name}',
  'removals.state.open': 'En espera',
  'removals.state.approved': 'Aprobada',
  'removals.state.denied': 'Rechazada',
  'removals.state.withdrawn': 'Retirada',
  'removals.state.memberLeft': 'Ya no está en el equipo',
  'removals.decide': 'Decidir',
  'removals.decideNamed': 'Decidir sobre {member}',
  'removals.decideTitle': '¿Quitar a {member} del equipo de {person}?',
  'removals.decision': 'Su decisión',
  'removals.chooseOne': 'Elija si aprueba o rechaza.',
  'removals.choice.approved': 'Aprobar',
  'removals.choice.denied': 'Rechazar',
  'removals.choiceText.approved':
    '{member} sale del equipo ahora, y necesita una nueva invitación para volver. Se avisa a las dos personas.',
  'removals.choiceText.denied':
    '{member} sigue en el equipo. Se avisa a las dos personas que esto se pidió y se rechazó.',
  'removals.note': 'Nota (opcional)',
  'removals.noteHint': 'Va a {name}, y a nadie más del equipo.',
  'removals.confirm': 'Confirmar',
  'removals.seeTeam': 'Ver el equipo',

  'notice.removalRequested': 'Hay una solicitud en espera para quitar a un miembro',
  'notice.removalRequestedBody': 'Lo pidió una persona cuidada. Ábrala para aprobarla o rechazarla.',
  'notice.requester.approved': 'Se aprobó su solicitud para quitar a {member}',
  'notice.requester.approvedBody': 'Esa persona ya no está en el equipo.',
  'notice.requester.denied': 'Se rechazó su solicitud para quitar a {member}',
  'notice.requester.deniedBody': 'Esa persona sigue en el equipo.',
  'notice.member.approved': 'Se aprobó una solicitud para que usted salga de un equipo',
  'notice.member.approvedBody': 'El registro de esa persona ya no está en sus dispositivos.',
  'notice.member.denied': 'Se rechazó una solicitud para que usted salga del equipo de {person}',
  'notice.member.deniedBody': 'Usted sigue en el equipo.',
  'notice.adminsNote': '{body} Nota de quien decidió: {note}',

  'audited.removalApproved': 'Aprobó una solicitud para quitar a un miembro',
  'audited.removalDenied': 'Rechazó una solicitud para quitar a un miembro',

  'refusal.memberGone': 'Ese miembro ya no está en el equipo.',
  'refusal.alreadyAsked': 'Ya pidió esto. Para dar otro motivo, primero retire esa solicitud.',
  'refusal.tooManyRemovalRequests':
    'Puede hacer como máximo 20 solicitudes de baja al día. Intente de nuevo mañana.',
  'refusal.requestGone': 'Esta solicitud ya no existe. Puede que quien la hizo haya salido del equipo.',
  'refusal.requestClosed': 'Esta solicitud ya se decidió o se retiró, o ese miembro ya salió.',

  'mutation.removalRequest.ask': 'Solicitud para quitar a un miembro',
  'mutation.removalRequest.withdraw': 'Retiro de una solicitud de baja',
};
