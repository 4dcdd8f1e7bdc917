import type { Translation } from '../messages/translation.ts';
import type { securityMessages as english } from './en.ts';

export const securityMessages: Translation<typeof english> = {
  'security.title': 'Seguridad',
  'security.password': 'Contraseña',
  'security.changePassword': 'Cambiar contraseña',
  'security.changePasswordDetail': 'Cierra la sesión en sus otros dispositivos',
  'security.changePasswordText':
    'Se cierra la sesión en sus otros dispositivos, que no reciben alertas hasta que vuelva a iniciarla en ellos. Lo que aún no han enviado se queda en ellos.',
  'security.newPassword': 'Nueva contraseña',
  'security.showPassword': 'Mostrar contraseña',
  'security.passwordChanged': 'Se cambió su contraseña.',

  'passkeys.title': 'Llaves de acceso',
  'passkeys.none': 'Aún no hay llaves de acceso',
  'passkeys.about':
    'Con una llave de acceso inicia sesión con su huella, su rostro o el bloqueo de pantalla, sin escribir nada.',
  'passkeys.add': 'Agregar una llave de acceso',
  'passkeys.create': 'Crear llave de acceso',
  'passkeys.name': 'Nombre',
  'passkeys.nameHint': 'Para reconocerla después, como “Mi teléfono”.',
  'passkeys.one': 'Llave de acceso',
  'passkeys.added': 'Agregada: {when}',
  'passkeys.used': 'Último uso: {when}',
  'passkeys.remove': 'Quitar',
  'passkeys.removeTitle': '¿Quitar esta llave de acceso?',
  'passkeys.removeText':
    '“{name}” ya no servirá para iniciar sesión. Los dispositivos con sesión iniciada la conservan, y su contraseña sigue sirviendo.',
  'passkeys.wasAdded': 'Se agregó la llave de acceso.',
  'passkeys.wasRemoved': 'Se quitó la llave de acceso.',
  'passkeys.elsewhere': 'Las llaves de acceso solo funcionan si abre Kith en {url}.',
  'passkeys.unsupported': 'Este navegador no puede usar llaves de acceso.',
  'passkeys.cancelled':
    'No se usó ninguna llave de acceso. Se canceló, tardó demasiado o este dispositivo no tiene ninguna para Kith.',
  'passkeys.notMade':
    'No se creó la llave de acceso. Se canceló, tardó demasiado o este dispositivo no tiene bloqueo de pantalla.',
  'passkeys.alreadyHere': 'Este dispositivo ya tiene una llave de acceso para su cuenta.',

  'totp.title': 'Verificación en dos pasos',
  'totp.off': 'La verificación en dos pasos está desactivada',
  'totp.about':
    'Agregue un código de una aplicación de autenticación, para que su contraseña sola no baste para iniciar sesión.',
  'totp.app': 'Aplicación de autenticación',
  'totp.on': 'Activada',
  'totp.onDetail': 'Se pide un código junto con su contraseña',
  'totp.setUp': 'Configurar los dos pasos',
  'totp.scan': 'Escanee esto con una aplicación de autenticación.',
  'totp.qr': 'Código QR para una aplicación de autenticación',
  'totp.orType': 'Si la aplicación está en este teléfono, ábrala desde aquí o dele esta clave:',
  'totp.openApp': 'Abrir la aplicación',
  'totp.copyKey': 'Copiar clave',
  'totp.code': 'Código',
  'totp.firstCodeHint': 'Los seis dígitos que la aplicación muestra ahora para Kith.',
  'totp.codeHint': 'Seis dígitos de su aplicación de autenticación.',
  'totp.backupCode': 'Código de reserva',
  'totp.backupCodeHint': 'Uno de los códigos que guardó. Cada uno sirve una vez.',
  'totp.useBackupCode': 'Usar un código de reserva',
  'totp.useApp': 'Usar el código de la aplicación',
  'totp.switchOn': 'Activar',
  'totp.switchOff': 'Desactivar',
  'totp.switchOffTitle': '¿Desactivar la verificación en dos pasos?',
  'totp.switchOffText':
    'Bastará su contraseña para iniciar sesión. Los códigos de la aplicación y los de reserva dejan de servir.',
  'totp.switchedOff': 'La verificación en dos pasos está desactivada.',

  'backupCodes.title': 'Códigos de reserva',
  'backupCodes.left': 'Disponibles: {count} de 10',
  'backupCodes.few': 'Quedan pocos',
  'backupCodes.renew': 'Crear códigos nuevos',
  'backupCodes.renewTitle': '¿Crear nuevos códigos de reserva?',
  'backupCodes.renewText': 'Recibe diez códigos nuevos, y los que tiene ahora dejan de servir.',
  'backupCodes.text':
    'Si pierde su teléfono, cada uno le permite iniciar sesión una vez, con su contraseña. Guárdelos fuera del teléfono. No se vuelven a mostrar.',
  'backupCodes.download': 'Descargar',
  'backupCodes.kept': 'Ya los guardé',
  'backupCodes.file': 'Códigos de reserva de Kith para {email} en {url}. Cada uno sirve una vez.',

  'confirm.title': 'Confirme que es usted',
  'confirm.text': 'Esto necesita un inicio de sesión reciente. Continúa en cuanto lo confirme.',
  'confirm.password': 'Su contraseña actual',
  'confirm.action': 'Confirmar',
  'confirm.withPasskey': 'Usar una llave de acceso',

  'signIn.withPasskey': 'Usar una llave de acceso',
  'signIn.tooMany': 'Hubo demasiados intentos de iniciar sesión. Espere un poco e intente de nuevo.',
  'signIn.waitMinutes': {
    one: 'Hubo demasiados intentos. Intente de nuevo en un minuto.',
    other: 'Hubo demasiados intentos. Intente de nuevo en {count} minutos.',
  },
  'signIn.waitHours': 'Hubo demasiados intentos. Intente de nuevo en {count} horas.',

  'refusal.confirmSignIn': 'Confirme que es usted y luego intente de nuevo.',
  'refusal.signInDisabled': 'Esta cuenta fue desactivada. Consulte a quien administra este Kith.',
  'refusal.notYourPassword': 'Esa no es su contraseña.',
  'refusal.codeNeeded': 'Esta cuenta también necesita un código de su aplicación de autenticación.',
  'refusal.wrongCode': 'Ese código no es correcto. Revíselo e intente de nuevo.',
  'refusal.codeUsed': 'Ese código ya se usó. Espere a que la aplicación muestre el siguiente.',
  'refusal.totpUnreadable':
    'El secreto del servidor cambió, así que no puede comprobar los códigos de la aplicación. Use un código de reserva y luego configure la aplicación de nuevo.',
  'refusal.tooManyGuesses': 'Hubo demasiados intentos. Intente más tarde.',
  'refusal.totpAlreadyOn':
    'La verificación en dos pasos ya está activada. Si no tiene códigos de reserva, cree unos nuevos.',
  'refusal.totpOff':
    'La verificación en dos pasos no está configurada. Cierre esto y configúrela desde el principio.',
  'refusal.passkeysNeedDomain':
    'Las llaves de acceso necesitan un nombre de dominio, y este Kith está en una dirección IP. Quien lo administra puede darle un nombre.',
  'refusal.passkeyUnknown':
    'Kith no conoce esa llave de acceso. Puede que se haya quitado. Use su contraseña.',
  'refusal.passkeyOfAnother': 'Esa llave de acceso es de otra cuenta.',
  'refusal.passkeyFailed': 'No se pudo comprobar la llave de acceso, o tardó demasiado. Intente de nuevo.',
  'refusal.passkeyGone': 'Esa llave de acceso se quitó.',
  'refusal.tooManyPasskeys': 'Una cuenta puede tener {max} llaves de acceso. Primero quite una.',

  'securityNotice.passwordChanged': 'Se cambió su contraseña',
  'securityNotice.passkeyAdded': 'Se agregó una llave de acceso a su cuenta',
  'securityNotice.passkeyRemoved': 'Se quitó una llave de acceso de su cuenta',
  'securityNotice.totpSwitchedOn': 'Se activó la verificación en dos pasos',
  'securityNotice.totpSwitchedOff': 'Se desactivó la verificación en dos pasos',
  'securityNotice.backupCodesRenewed': 'Se crearon nuevos códigos de reserva para su cuenta',
  'securityNotice.backupCodeUsed': 'Se usó uno de sus códigos de reserva',
  'securityNotice.secondFactorsRemoved': 'Se quitaron sus llaves de acceso y la verificación en dos pasos',
  'securityNotice.codesGuessed': 'Se usó su contraseña con varios códigos incorrectos',
  'securityNotice.ifNotYou':
    'Si no fue usted, cambie su contraseña en Más, Seguridad, y avise a quien administra este Kith.',
  'securityNotice.ifNotAsked': 'Si usted no lo pidió, avise a quien administra este Kith.',

  'audited.passwordChanged': 'Cambió su contraseña',
  'audited.passkeyAdded': 'Agregó una llave de acceso',
  'audited.passkeyRenamed': 'Cambió el nombre de una llave de acceso',
  'audited.passkeyRemoved': 'Quitó una llave de acceso',
  'audited.totpSwitchedOn': 'Activó la verificación en dos pasos',
  'audited.totpSwitchedOff': 'Desactivó la verificación en dos pasos',
  'audited.backupCodesRenewed': 'Creó nuevos códigos de reserva',
  'audited.backupCodeUsed': 'Usó un código de reserva',
  'audited.secondFactorsRemoved': 'Quitó las llaves de acceso y la verificación en dos pasos',
};
