import type { Translation } from '../messages/translation.ts';
import type { erasureMessages as english } from './en.ts';

export const erasureMessages: Translation<typeof english> = {
  'erased.account': 'Cuenta borrada',
  'erased.person': 'Persona borrada',
  'erased.refusal': 'Esto era sobre una persona cuyos datos ya se borraron.',

  'erase.person': 'Borrar a esta persona',
  'erase.account': 'Borrar esta cuenta',
  'erase.title': 'Borrar a {name}',
  'erase.warning': 'Esto no se puede deshacer.',
  'erase.goes': 'Qué se borra',
  'erase.stays': 'Qué queda',
  'erase.person.record':
    'Su perfil y todas las anotaciones sobre esta persona, con todo el historial y las anotaciones eliminadas.',
  'erase.person.team':
    'Su equipo, invitaciones, recordatorios, alertas y notificaciones. Nadie vuelve a recibir alertas sobre ella.',
  'erase.person.lists':
    'Su lugar en claves de API y reglas. Una clave o regla que era solo para ella termina.',
  'erase.person.devices': 'La copia de cada dispositivo, la próxima vez que se conecte.',
  'erase.person.accounts': 'Las cuentas del equipo, y la suya si tiene una.',
  'erase.person.typed':
    'Su nombre donde alguien lo escribió fuera de su registro. Una anotación que un teléfono no haya enviado se rechaza, y queda allí hasta que se descarte.',
  'erase.account.own': 'La cuenta, su correo, formas de iniciar sesión, ajustes, buzón y comentarios.',
  'erase.account.teams': 'Su lugar en todos los equipos, y sus invitaciones pendientes.',
  'erase.account.name':
    'Su nombre y teléfono en anotaciones, historial y notificaciones, que dirán “Erased account” (cuenta borrada).',
  'erase.account.devices':
    'Todo lo que hay en sus dispositivos la próxima vez que se conecten, incluso anotaciones nunca enviadas.',
  'erase.account.entries': 'Lo que anotó y escribió, que pertenece al registro de cada persona.',
  'erase.account.typed':
    'Su nombre donde alguien lo escribió, como en un mensaje, una nota o un contacto de emergencia, o donde podría tratarse de alguien con el mismo nombre.',
  'erase.account.keys': 'Las claves de API que creó, que siguen funcionando.',
  'erase.log': 'La auditoría, sin el nombre.',
  'erase.copies': 'Los respaldos anteriores, los archivos exportados y las notificaciones ya enviadas.',
  'erase.nobody': 'Nadie',
  'erase.typeName': 'Escriba “{name}” para confirmar',
  'erase.wrongName': 'Ese no es el nombre. Escriba “{name}”.',
  'erase.confirm': 'Borrar para siempre',
  'erase.busy': 'Borrando…',
  'erase.noAnswer':
    'No llegó respuesta, pero el borrado puede estar en curso. Espere un minuto y pulse de nuevo para saberlo.',
  'erase.done': 'Se borraron los datos de {name}.',
  'erase.doneButShapes':
    'Se borraron los datos de {name}, pero Electric no eliminó sus copias. Ningún dispositivo puede obtenerlas. Pida a quien administra este servidor que vacíe su almacenamiento.',

  'refusal.personErased': 'Un administrador borró a esta persona, así que esto no se puede guardar.',
  'refusal.nothingToErase': 'Aquí no existe esa persona o cuenta.',
  'refusal.eraseSelf': 'No puede borrar su propia cuenta. Pídaselo a otro administrador.',
  'refusal.eraseAdmin': 'Solo un superadministrador puede borrar a un administrador.',
  'refusal.eraseLastSuperAdmin': 'Es la última cuenta de superadministrador. Primero nombre a otro.',
  'refusal.eraseLastCarer':
    'Es la última cuenta con el rol de cuidador de {person}. Primero agregue otro cuidador a ese equipo, o borre a la persona.',
  'refusal.eraseLastMember':
    'Es el último miembro del equipo de {person}. Primero agregue a alguien a ese equipo, o borre a la persona.',

  'audited.personErased': 'Borró a una persona',
  'audited.accountErased': 'Borró una cuenta',
};
