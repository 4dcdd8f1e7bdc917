import type { Translation } from '../messages/translation.ts';
import type { attachmentMessages as english } from './en.ts';

export const attachmentMessages: Translation<typeof english> = {
  'attachment.title': 'Fotos y documentos',
  'attachment.photo': 'Foto',
  'attachment.takePhoto': 'Tomar una foto',
  'attachment.chooseFile': 'Elegir un archivo',
  'attachment.hint': 'Hasta 25 MB cada uno. Las fotos se reducen, y se les quita el lugar donde se tomaron.',
  'attachment.preparing': 'Preparando',
  'attachment.notAttached': 'No se adjuntó {name}. {reason}',
  'attachment.savedWithout': 'Se guardó, pero no se adjuntaron todos sus archivos. {reason}',
  'attachment.enlarge': 'Ampliar',
  'attachment.takeOff': 'Quitar {name}',
  'attachment.addedBy': 'Agregado por {name}, {when}',
  'attachment.onItsWay': 'En camino',
  'attachment.onItsWayText':
    'Sigue en el dispositivo desde el que {name} lo agregó. Llega cuando Kith esté abierto allí con buena conexión.',
  'attachment.notSent': 'No se pudo enviar',
  'attachment.loading': 'Descargando el archivo',
  'attachment.unreachable':
    'Aún no está en este dispositivo, y no se puede contactar al servidor. Intente de nuevo cuando tenga conexión.',
  'attachment.gone': 'El servidor ya no entrega este archivo. Puede que se haya quitado.',
  'attachment.download': 'Guardar una copia',
  'attachment.remove': 'Quitar',
  'attachment.removedToast': 'Se quitó el archivo.',
  'attachment.removed': { one: '{count} archivo quitado', other: '{count} archivos quitados' },
  'attachment.removedBy': 'Quitado por {name}, {when}',
  'attachment.discardTitle': '¿Descartar este archivo?',
  'attachment.unsentTitle': 'Archivos aún sin enviar',
  'attachment.onlyFilesWait': 'No hay anotaciones en espera, solo los archivos de arriba.',
  'attachment.sending': 'Enviando: {percent}%',
  'attachment.queued': 'Se envía en cuanto haya conexión.',
  'attachment.afterEntry': 'Se envía cuando se envíe su anotación.',
  'attachment.waiting': { one: '{count} archivo en espera', other: '{count} archivos en espera' },
  'attachment.waits.dataSaver':
    'Este dispositivo está ahorrando datos. Las anotaciones y alertas se envían como siempre.',
  'attachment.waits.slow': 'La conexión es lenta. Las anotaciones y alertas se envían como siempre.',
  'attachment.waits.battery': 'Queda poca batería. Las anotaciones y alertas se envían como siempre.',
  'attachment.sendNow': 'Enviar ahora',
  'attachment.export': 'Obtener las fotos y los documentos',
  'attachment.exportText': 'Las fotos y los documentos vienen del servidor, en un archivo zip.',
  'attachment.exportNone': 'El servidor no tiene fotos ni documentos de esta persona.',
  'attachment.exportAll': 'Descargar el archivo zip',
  'attachment.exportPart': 'Descargar la parte {part} de {parts}',

  'shared.title': 'Compartido con Kith',
  'shared.none': 'No se ha compartido nada',
  'shared.noneText':
    'En otra aplicación, comparta una foto, un documento o la exportación de un medidor, y elija Kith.',
  'shared.missed': 'El archivo no llegó a Kith',
  'shared.missedText':
    'No se guardó nada. Revise que este dispositivo tenga espacio libre, y compártalo de nuevo.',
  'shared.whom': '¿Para quién es?',
  'shared.what': '¿Para qué es?',
  'shared.import': 'Importar sus mediciones',
  'shared.importText': 'Verá qué contiene antes de que se agregue nada.',
  'shared.note': 'Una nota nueva',
  'shared.message': 'Un mensaje al equipo',
  'shared.messageText': 'Los profesionales de salud no ven los mensajes.',
  'shared.receipt': 'El recibo de un pedido de insumos',
  'shared.entry': 'O agréguelo a una anotación reciente',

  'mutation.attachment.remove': 'Eliminación de un archivo',
  'mutation.attachment.restore': 'Restauración de un archivo',
  'audited.filesExported': 'Exportó fotos y documentos',
  'rate.files': 'Demasiadas solicitudes de archivos desde esta cuenta: el límite es {max} por minuto.',

  'refusal.fileEmpty': 'El archivo está vacío.',
  'refusal.fileTooLarge': 'Tiene más de 25 MB, que es el máximo para un archivo.',
  'refusal.fileKind':
    'Kith acepta fotos, PDF, texto simple y archivos de Word, Excel y OpenDocument. El contenido de este archivo no es nada de eso.',
  'refusal.fileMacros': 'Contiene macros. Guárdelo como PDF y adjunte ese.',
  'refusal.fileDamaged': 'El archivo está dañado o incompleto.',
  'refusal.fileUnreadable': 'Este dispositivo no pudo leerlo. Si está en la nube, descárguelo primero.',
  'refusal.fileHeic':
    'Este navegador no puede abrir fotos HEIC. Guárdela como JPEG, o tome la foto desde Kith.',
  'refusal.fileMetadata': 'La foto aún tiene datos de la cámara, que pueden indicar dónde se tomó.',
  'refusal.fileNoSpace':
    'Este dispositivo no tiene espacio para el archivo. Libere espacio e intente de nuevo.',
  'refusal.imageTooLarge':
    'La imagen es demasiado grande para abrirla con seguridad. El límite es de 65 megapíxeles, y 20 000 píxeles por lado.',
  'refusal.tooManyFiles': 'Una anotación puede tener hasta 20 archivos.',
};
