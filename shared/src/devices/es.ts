import type { Translation } from '../messages/translation.ts';
import type { devicesMessages as english } from './en.ts';

export const devicesMessages: Translation<typeof english> = {
  'devices.title': 'Sus dispositivos',
  'devices.about':
    'Estos tienen los registros de sus equipos, o pueden obtenerlos. Cierre la sesión en los que haya perdido o no reconozca.',
  'devices.signedIn': 'Inicio de sesión: {when}',
  'devices.lastSeen': 'Último acceso: {when}',
  'devices.lapsed': 'Sesión terminada',
  'devices.lapsedText':
    'Un dispositivo cuya sesión terminó conserva los registros que tenía, hasta que usted cierre su sesión aquí.',
  'devices.noOthers': 'No tiene sesión iniciada en ningún otro lugar.',
  'devices.revoke': 'Cerrar sesión',
  'devices.revokeNamed': 'Cerrar sesión en {name}',
  'devices.revokeText':
    'Sus alertas se detienen ahora, y borra sus registros la próxima vez que se conecte. Las anotaciones que no ha enviado quedan ocultas en él hasta que usted vuelva a iniciar sesión allí.',
  'devices.revoked': 'Se cerró la sesión en {name}.',
  'devices.revokeOthers': 'Cerrar sesión en todos los demás',
  'devices.revokeOthersText':
    'Sus alertas se detienen ahora, y cada uno borra sus registros la próxima vez que se conecte. Las anotaciones que alguno no haya enviado quedan ocultas en él hasta que usted vuelva a iniciar sesión allí.',
  'devices.revokedOthers': 'Se cerró la sesión en todos los demás dispositivos.',

  'dismissed.revoked': 'Se cerró la sesión en este dispositivo',
  'dismissed.revokedText':
    'Se hizo desde otro de sus dispositivos, o lo hizo un administrador. Se quitaron sus registros, y no recibe alertas.',
  'dismissed.disabled': 'Su cuenta fue desactivada',
  'dismissed.disabledText':
    'Se quitaron los registros de este dispositivo, y usted no recibe alertas. Un administrador puede activar la cuenta de nuevo.',
  'dismissed.erased': 'Su cuenta fue borrada',
  'dismissed.erasedText': 'Se quitó todo lo que Kith guardaba de ella en este dispositivo.',
  'dismissed.unsent': {
    one: '{count} anotación no ha llegado al equipo. Se conserva, y se envía cuando vuelva a iniciar sesión aquí.',
    other:
      '{count} anotaciones no han llegado al equipo. Se conservan, y se envían cuando vuelva a iniciar sesión aquí.',
  },

  'reset.forgot': '¿Olvidó su contraseña?',
  'reset.title': 'Restablezca su contraseña',
  'reset.opening': 'Un momento…',
  'reset.askText': 'Kith le envía por correo un enlace para elegir una nueva.',
  'reset.ask': 'Enviarme un enlace',
  'reset.asked': 'Revise su correo',
  'reset.askedText':
    'Si alguna cuenta usa {email}, ya va un enlace en camino. Sirve una vez, durante {minutes} minutos. Si no llega nada, mire en la carpeta de spam o pida un enlace a un administrador.',
  'reset.askAgain': 'Pedir otro enlace',
  'reset.back': 'Volver a iniciar sesión',
  'reset.chooseTitle': 'Elija una nueva contraseña',
  'reset.chooseText':
    'Cada uno de sus dispositivos se la pedirá. No se pierde nada de lo que tengan guardado.',
  'reset.choose': 'Cambiar la contraseña',
  'reset.done': 'Se cambió su contraseña',
  'reset.doneText':
    'Inicie sesión con ella en cada dispositivo, para que vuelvan a recibir alertas. Si usa Telegram, vincúlelo de nuevo.',
  'reset.emailSubject': 'Restablezca su contraseña de Kith',
  'reset.emailText':
    'Abra este enlace para elegir una nueva contraseña. Sirve una vez, durante {minutes} minutos.',
  'reset.emailIgnore': 'Si no lo pidió, no haga nada. Su contraseña sigue igual.',
  'reset.linkMade': 'Se creó un enlace para restablecer su contraseña',
  'reset.linkMadeBy':
    '{name} creó un enlace que puede cambiar su contraseña. Si usted no lo pidió, avise a un administrador.',
  'reset.linkMadeOnServer':
    'Quien administra este Kith creó un enlace que puede cambiar su contraseña. Si usted no lo pidió, avise a un administrador.',
  'reset.changed': 'Se restableció su contraseña',
  'reset.changedText':
    'Se cerró la sesión en todos los dispositivos. Si usted no lo pidió, avise de inmediato a un administrador.',

  'refusal.unknownDevice': 'Ese dispositivo ya tiene la sesión cerrada.',
  'refusal.resetGone': 'Este enlace es incorrecto, ya se usó o venció.',
  'refusal.noResetEmail':
    'Este Kith no envía correos. Pida a uno de sus administradores un enlace para restablecer.',
  'refusal.tooManyResets':
    'Se puede pedir un enlace {count} veces por hora. Use uno que ya haya llegado, o intente más tarde.',

  'audited.deviceRevoked': 'Cerró la sesión en un dispositivo',
  'audited.otherDevicesRevoked': 'Cerró la sesión en todos los demás dispositivos',
  'audited.resetLinkMade': 'Creó un enlace para restablecer la contraseña',
  'audited.passwordResetByEmail': 'Restableció la contraseña con un enlace por correo',
  'audited.passwordResetByLink': 'Restableció la contraseña con un enlace de un administrador',
  'audited.passwordResetOnServer': 'Puso una nueva contraseña',
};
