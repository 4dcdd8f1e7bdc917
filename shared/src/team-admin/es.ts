import type { Translation } from '../messages/translation.ts';
import type { teamAdminMessages as english } from './en.ts';

export const teamAdminMessages: Translation<typeof english> = {
  'teamAdmin.title': 'Personas y equipos',
  'teamAdmin.about': 'A quién se cuida, y quién lo hace',
  'teamAdmin.text':
    'Estas páginas muestran quién está en cada equipo, y nada del registro de nadie. Solo se entra a un equipo aceptando una invitación.',
  'teamAdmin.none': 'Aún no se cuida a nadie',
  'teamAdmin.noneText': 'Una persona aparece aquí cuando alguien inicia su registro.',
  'teamAdmin.name': 'Nombre',
  'teamAdmin.carers': 'Cuidadores',
  'teamAdmin.size': 'Miembros',
  'teamAdmin.warnings': 'Advertencias',
  'teamAdmin.noWarnings': 'Ninguna',
  'teamAdmin.noCarers': 'Ninguno',
  'teamAdmin.warning.noMembers': 'Sin miembros',
  'teamAdmin.warning.noMembers.text':
    'Las alertas y los recordatorios no llegan a nadie. Abra el registro para invitar a alguien, o bórrelo.',
  'teamAdmin.warning.allDisabled': 'Solo miembros desactivados',
  'teamAdmin.warning.allDisabled.text':
    'Las alertas y los recordatorios no llegan a nadie. Active una cuenta, o abra el registro para invitar a alguien.',
  'teamAdmin.warning.noCarer': 'Sin cuidador',
  'teamAdmin.warning.noCarer.text':
    'Nadie gestiona este equipo. Dé el rol de cuidador a un miembro, o haga que inviten a uno.',
  'teamAdmin.warning.carersDisabled': 'Solo cuidadores desactivados',
  'teamAdmin.warning.carersDisabled.text':
    'Una alerta va primero a cuidadores que no pueden recibirla. Dé el rol de cuidador a otro miembro, y quite a los desactivados.',
  'teamAdmin.warning.adminSeated': 'Abierto por un administrador',
  'teamAdmin.warning.adminSeated.text':
    'Un administrador puede leer este registro hasta que salga del equipo.',

  'teamAdmin.emptyTeam': 'No hay nadie en este equipo.',
  'teamAdmin.disabled': 'Cuenta desactivada',
  'teamAdmin.role': 'Rol',
  'teamAdmin.change': 'Cambiar',
  'teamAdmin.changeRole': 'Cambiar rol',
  'teamAdmin.changeRoleOf': 'Cambiar rol de {member}',
  'teamAdmin.changeRoleText':
    'Se avisa a este miembro, a los cuidadores y a la persona cuidada. Sus dispositivos siguen el nuevo rol.',
  'teamAdmin.remove': 'Quitar',
  'teamAdmin.removeNamed': 'Quitar a {member}',
  'teamAdmin.leave': 'Salir',
  'teamAdmin.lastCarer':
    'Un equipo conserva a su último cuidador. Primero dé ese rol a otro miembro, o haga que inviten a uno.',
  'teamAdmin.lastMember': 'Un equipo conserva a su último miembro, o nadie podría abrir el registro.',
  'teamAdmin.record': 'El registro',
  'teamAdmin.recordText.outside':
    'Usted no está en este equipo, así que nada de este registro está en sus dispositivos.',
  'teamAdmin.recordText.inside': 'Usted está en este equipo, así que el registro está en sus dispositivos.',
  'teamAdmin.recordText.opening': 'El registro va en camino a este dispositivo, y se abre en un momento.',
  'teamAdmin.open': 'Abrir registro',
  'teamAdmin.openTitle': '¿Abrir el registro de {person}?',
  'teamAdmin.openRights':
    'Usted se une al equipo con los permisos de un cuidador. Todo el registro de salud se copia a sus dispositivos, y recibe las notificaciones del equipo.',
  'teamAdmin.openSeen':
    'El equipo ve que usted está, con la marca de administrador. Se avisa a los cuidadores y a la persona, y queda en la auditoría.',
  'teamAdmin.openLeave': 'Usted no cuenta entre sus cuidadores, y puede salir cuando quiera.',
  'teamAdmin.openConfirm': 'Unirme y abrir',

  'adminSeat.badge': 'Admin',
  'adminSeat.role': 'Admin, con permisos de cuidador',
  'adminSeat.about':
    'Administra este Kith y abrió el registro desde sus páginas de administración. No cuenta entre los cuidadores del equipo.',
  'adminSeat.yours': 'Usted abrió este registro como admin',
  'adminSeat.yoursText': 'El equipo puede ver que usted está aquí. Salga cuando termine.',
  'adminSeat.leaveText':
    'El registro se quita de sus dispositivos. Lo que anotó se queda con el equipo. Puede abrirlo de nuevo desde Administrar Kith.',
  'adminSeat.removeText':
    'El registro de {person} sale de los dispositivos de este miembro la próxima vez que se conecten. Un administrador puede abrirlo de nuevo, y entonces se avisa al equipo.',

  'notificationType.roleChanged': 'Cambia el rol de un miembro',
  'notice.adminJoined': '{name}, que administra Kith, abrió el registro de {person}',
  'notice.adminJoinedBody':
    'Está en el equipo con permisos de cuidador hasta que salga o se le quite el acceso.',
  'notice.roleChanged': '{name} tiene un nuevo rol en el equipo de {person}',
  'notice.yourRoleChanged': 'Usted tiene un nuevo rol en el equipo de {person}',
  'notice.roleChangedBody': '{admin}, que administra Kith, lo cambió de {from} a {to}.',

  'audited.memberRemoved': 'Quitó a un miembro de un equipo',
  'audited.memberRoleChanged': 'Cambió un rol en un equipo de {from} a {to}',
  'audited.adminSeatTaken': 'Abrió un registro, con permisos de cuidador',
  'audited.adminSeatLeft': 'Salió de un registro abierto como admin',
  'audited.adminSeatEnded': 'Terminó el acceso de un administrador a un registro',

  'refusal.adminSeatRole':
    'Quien entró como admin no puede tener otro rol. Para ser miembro, debe salir y aceptar una invitación.',
  'refusal.personGone': 'Esta persona no está en este Kith. Puede que su registro se haya borrado.',
  'refusal.openingNeedsAdmin': 'Solo un administrador puede abrir un registro, y usted ya no tiene ese rol.',
};
