import type { Translation } from '../messages/translation.ts';
import type { accountAdminMessages as english } from './en.ts';

export const accountAdminMessages: Translation<typeof english> = {
  'accountAdmin.title': 'Cuentas',
  'accountAdmin.about': 'Roles, enlaces para restablecer y notificaciones',
  'accountAdmin.text': 'Una cuenta se crea al aceptar una invitación a un equipo.',
  'accountAdmin.name': 'Nombre',
  'accountAdmin.status': 'Estado',
  'accountAdmin.enabled': 'Activa',
  'accountAdmin.disabled': 'Desactivada',
  'accountAdmin.lastSeen': 'Último acceso',
  'accountAdmin.notSeen': 'Sin sesión iniciada',
  'accountAdmin.devices': 'Dispositivos',
  'accountAdmin.created': 'Se unió',
  'accountAdmin.disabledSince': 'Desactivada: {when}',
  'accountAdmin.disabledText':
    'Esta persona no puede iniciar sesión ni recibe alertas. Sigue figurando en sus equipos.',
  'accountAdmin.seatDisabled': 'Cuenta desactivada',

  'accountAdmin.role': 'Rol',
  'accountAdmin.role.member': 'Miembro',
  'accountAdmin.role.admin': 'Administrador',
  'accountAdmin.role.superAdmin': 'Superadministrador',
  'accountAdmin.role.member.about': 'Solo ve a las personas en cuyos equipos está.',
  'accountAdmin.role.admin.about':
    'Administra este Kith y las cuentas de sus miembros, y puede unirse a cualquier equipo, a la vista de todos.',
  'accountAdmin.role.superAdmin.about':
    'Un administrador que además nombra administradores y gestiona sus cuentas.',
  'accountAdmin.changeRole': 'Cambiar el rol',
  'accountAdmin.roleChanged': 'Se cambió el rol.',

  'accountAdmin.resetLink': 'Crear un enlace para restablecer',
  'accountAdmin.resetLinkAbout': 'Para una contraseña olvidada',
  'accountAdmin.resetLinkText':
    'Quien tenga el enlace puede elegir una nueva contraseña para {name}, a quien se avisa que usted lo creó. La verificación en dos pasos sigue activada.',
  'accountAdmin.resetLinkAction': 'Crear el enlace',
  'accountAdmin.linkFor': 'Restablecer la contraseña de {name}',
  'accountAdmin.link': 'Enlace para restablecer',
  'accountAdmin.linkHint':
    'Déselo solo a {name}. Sirve una vez, durante {minutes} minutos, y no se vuelve a mostrar.',
  'accountAdmin.copyLink': 'Copiar el enlace',
  'accountAdmin.signOut': 'Cerrar todas las sesiones',
  'accountAdmin.signOutAbout': 'Para un teléfono perdido',
  'accountAdmin.signOutText':
    '{name} no recibirá alertas push ni por Telegram hasta que inicie sesión y las configure de nuevo. Cada dispositivo borra sus registros la próxima vez que se conecte, y conserva lo que no ha enviado.',
  'accountAdmin.signOutAction': 'Cerrar sesiones',
  'accountAdmin.signOutDone': 'Se cerraron todas las sesiones de {name}.',
  'accountAdmin.disable': 'Desactivar la cuenta',
  'accountAdmin.disableAbout': 'Para alguien que se fue',
  'accountAdmin.disableText':
    'Se cierran todas las sesiones de {name}, que ya no podrá entrar. Sus alertas van al resto de cada equipo, y sus invitaciones pendientes se anulan. Cada dispositivo borra sus registros la próxima vez que se conecte. Lo que anotó se conserva.',
  'accountAdmin.onlyCarer': {
    one: 'Es la única persona activa con el rol de cuidador en {count} equipo. Busque otro cuidador para ese equipo.',
    other:
      'Es la única persona activa con el rol de cuidador en {count} equipos. Busque otro cuidador para esos equipos.',
  },
  'accountAdmin.disableAction': 'Desactivar',
  'accountAdmin.disableDone': 'La cuenta de {name} está desactivada.',
  'accountAdmin.enable': 'Activar la cuenta',
  'accountAdmin.enableAbout': 'Podrá iniciar sesión de nuevo',
  'accountAdmin.enableText':
    '{name} podrá iniciar sesión de nuevo, con los mismos equipos. Tendrá que volver a configurar push y Telegram.',
  'accountAdmin.enableAction': 'Activar',
  'accountAdmin.enableDone': 'La cuenta de {name} está activada.',

  'accountAdmin.notifications': 'Notificaciones',
  'accountAdmin.allAlertsOn': 'Todos los tipos de alerta están activados',
  'accountAdmin.alertsOff': {
    one: '{count} tipo de alerta está desactivado',
    other: '{count} tipos de alerta están desactivados',
  },
  'accountAdmin.notificationsText':
    'Lo que está desactivado tampoco llega a su buzón. Se le avisa de cada cambio.',
  'accountAdmin.vitalKinds': 'Alertas, que solo un administrador puede desactivar',
  'accountAdmin.otherKinds': 'Otras notificaciones',
  'accountAdmin.notificationsSaved': 'Se guardaron las notificaciones.',

  'accountAdmin.told.role': 'Su rol cambió',
  'accountAdmin.told.roleText': '{name} cambió su rol en este Kith a: {role}.',
  'accountAdmin.told.signedOut': 'Se cerraron todas sus sesiones',
  'accountAdmin.told.signedOutText':
    '{name} cerró la sesión en todos sus dispositivos. Vuelva a activar las notificaciones para recibir alertas.',
  'accountAdmin.told.enabled': 'Su cuenta se activó de nuevo',
  'accountAdmin.told.enabledText':
    '{name} la activó. Vuelva a activar las notificaciones para recibir alertas.',
  'accountAdmin.told.notifications': 'Sus notificaciones cambiaron',
  'accountAdmin.told.on': '{name} activó: {kinds}.',
  'accountAdmin.told.off': '{name} desactivó: {kinds}.',

  'refusal.unknownAccount': 'Esa cuenta no existe. Puede que se haya borrado.',
  'refusal.noLongerAdmin': 'Usted ya no tiene el rol de administrador.',
  'refusal.superAdminsOnly':
    'Solo un superadministrador puede cambiar un rol o la cuenta de un administrador.',
  'refusal.lastSuperAdmin': 'Es la única cuenta activa de superadministrador. Primero nombre a otro.',
  'refusal.disablingYourself': 'No puede desactivar su propia cuenta. Pídaselo a otro superadministrador.',
  'refusal.enableFirst': 'Esta cuenta está desactivada. Actívela primero.',
  'refusal.alwaysOn': 'Los avisos sobre cómo inicia sesión una cuenta no se pueden desactivar.',

  'audited.roleSet.member': 'Cambió el rol a miembro',
  'audited.roleSet.admin': 'Cambió el rol a administrador',
  'audited.roleSet.superAdmin': 'Cambió el rol a superadministrador',
  'audited.accountDisabled': 'Desactivó la cuenta',
  'audited.accountEnabled': 'Activó la cuenta',
  'audited.signedOutEverywhere': 'Cerró todas las sesiones de la cuenta',
  'audited.notificationOn': 'Activó una notificación: {kind}',
  'audited.notificationOff': 'Desactivó una notificación: {kind}',
};
