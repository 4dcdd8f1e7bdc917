import type { Translation } from '../messages/translation.ts';
import type { driveMessages as english } from './en.ts';

export const driveMessages: Translation<typeof english> = {
  'drive.title': 'Google Drive',
  'drive.offline': 'Google Drive necesita conexión. Los informes aún se pueden descargar.',
  'drive.about':
    'Conecte un Drive, y cualquiera del equipo podrá subir informes a su carpeta “Kith”. Kith solo ve los archivos que pone allí.',
  'drive.none': 'No hay ningún Drive conectado. La persona cuidada o un cuidador puede conectar uno.',
  'drive.connect': 'Conectar un Drive',
  'drive.reconnect': 'Reconectar Drive',
  'drive.lapsed': 'Kith ya no tiene acceso a este Drive',
  'drive.lapsedText': 'No se puede subir nada hasta reconectarlo. Los informes aún se pueden descargar.',
  'drive.lapsedAsk':
    'Pida a la persona cuidada o a un cuidador que reconecte Drive. Los informes aún se pueden descargar.',
  'drive.whose': 'Los informes van a',
  'drive.folderOf': 'La carpeta “Kith” de {email}',
  'drive.connectedBy': 'Conectado por',
  'drive.lastUpload': 'Última subida',
  'drive.andWhen': '{what} · {when}',
  'drive.noUpload': 'Ninguna aún',
  'drive.disconnect': 'Desconectar',
  'drive.disconnected': 'Desconectado. Los informes que ya están en el Drive se quedan allí.',
  'drive.upload': 'Subir a Drive',
  'drive.uploading': 'Subiendo…',
  'drive.uploaded': 'Se subió a la carpeta “Kith” del Drive.',
  'drive.replaced': 'Se subió, en lugar del informe anterior con ese nombre.',
  'drive.notMade': 'No se pudo crear el informe, así que no se subió nada.',
  'drive.noAnswer':
    'El servidor no respondió, así que el informe quizá no esté en el Drive. Subirlo de nuevo no crea otra copia.',
  'drive.tooLarge':
    'Un informe para Drive puede tener como máximo {max} MB. Elija menos fechas, o descárguelo.',
  'drive.tooLargeForProxy':
    'Este servidor no acepta un informe tan grande. Elija menos fechas, o descárguelo.',
  'drive.badUpload':
    'Una subida necesita el identificador de una persona, un tipo de contenido y un nombre de archivo de 1 a {max} caracteres, sin caracteres de control.',
  'drive.emptyUpload': 'El archivo está vacío.',
  'drive.atOnce': 'Hay demasiadas subidas a Drive en curso: el límite es {max} a la vez.',
  'drive.toReports': 'Ir a los informes',
  'rate.uploads': 'Demasiadas subidas a Drive desde esta cuenta: el límite es {max} por minuto.',

  'drive.notConnected': 'El Drive no se conectó',
  'drive.outcome.connected': 'El Drive está conectado.',
  'drive.outcome.denied': 'No se dio el permiso en Google. No cambió nada.',
  'drive.outcome.scopeMissing':
    'No se permitió a Kith agregar archivos. Intente de nuevo y marque esa casilla en Google.',
  'drive.outcome.expired':
    'Esa solicitud ya se usó, tiene más de {minutes} minutos o no la hizo la cuenta que tiene la sesión iniciada aquí. Intente de nuevo.',
  'drive.outcome.notAllowed': 'Solo la persona cuidada o un cuidador de su equipo puede conectar un Drive.',
  'drive.outcome.noOfflineAccess':
    'Google no dio acceso duradero. Quite Kith de las conexiones de su cuenta de Google e intente de nuevo.',
  'drive.outcome.setUpWrong': 'Google no aceptó la configuración de este Kith. Avise a quien lo administra.',
  'drive.outcome.failed': 'Algo salió mal entre Kith y Google. No cambió nada. Intente de nuevo.',

  'refusal.driveNotSetUp': 'Quien administra este Kith no ha configurado Google Drive.',
  'refusal.driveNotConnected': 'No hay ningún Drive conectado, así que no se subió nada.',
  'refusal.driveLapsed': 'El informe no se subió: hay que reconectar el Drive. Aún puede descargarlo.',
  'refusal.driveFull': 'El Drive está lleno. Libere espacio en él y suba de nuevo, o descargue el informe.',
  'refusal.driveBusy': 'Google está ocupado y no aceptó el informe. Intente de nuevo en unos minutos.',
  'refusal.driveUnreachable':
    'Google no respondió, así que el informe quizá no esté en el Drive. Subirlo de nuevo no crea otra copia.',
  'refusal.driveSetUpWrong': 'Google no aceptó la configuración de este Kith. Avise a quien lo administra.',
  'refusal.driveRefused': 'Google rechazó el informe. Aún puede descargarlo.',

  'audited.driveConnected': 'Conectó un Google Drive',
  'audited.driveDisconnected': 'Desconectó un Google Drive',
  'audited.driveEnded': 'Su Google Drive se desconectó porque su lugar en el equipo terminó o cambió',
  'audited.driveUploaded': 'Subió un informe a Google Drive',
};
