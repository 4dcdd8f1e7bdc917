import type { Translation } from '../../messages/translation.ts';
import type { readerMessages as english } from './en.ts';

export const readerMessages: Translation<typeof english> = {
  'file.empty': 'Este archivo está vacío. Expórtelo de nuevo.',
  'file.unreadable': 'Este archivo cambió o desapareció mientras se leía. Elíjalo de nuevo.',
  'file.tooLarge':
    'Este archivo es demasiado grande: descomprimido, supera el límite de {megabytes} MB para su tipo. Exporte un período más corto.',
  'file.tooManyReadings': 'Este archivo tiene más de {limit} mediciones. Exporte un período más corto.',
  'file.tooManyFiles':
    'Este zip tiene más de {limit} archivos. Descomprímalo y elija el archivo con las mediciones.',
  'file.tooManySheets': 'Este libro tiene más de {limit} hojas. Guarde como CSV la hoja con las mediciones.',
  'file.tooManyCells':
    'Los valores de este libro ocupan más de {limit} celdas. Guarde como CSV la hoja con las mediciones.',
  'file.tooDeep': 'Este archivo tiene más de {limit} niveles anidados, y ninguna exportación es así.',
  'file.nestedArchives':
    'Este archivo tiene comprimidos dentro de comprimidos. Descomprímalo y elija el archivo con las mediciones.',
  'file.inZip': '{name}, en este zip: {message}',
  'file.zipEmpty': 'Este zip está vacío. Expórtelo de nuevo.',
  'file.zipNoReadings': 'Ningún archivo de este zip tiene mediciones de presión arterial, glucosa o cetonas.',
  'file.zipCutOff': 'Este zip o libro está incompleto: le falta el final. Descárguelo o cópielo de nuevo.',
  'file.zipDamaged':
    'Este zip o libro está dañado: su contenido no pasa la verificación. Descárguelo o cópielo de nuevo.',
  'file.zipEncrypted':
    'Este zip está cifrado. Descomprímalo con su contraseña y elija el archivo que contiene.',
  'file.zipMethod':
    'Este zip está comprimido de una forma que Kith no puede abrir. Descomprímalo y elija el archivo que contiene.',
  'file.gzipBroken': 'Este archivo gzip está incompleto o dañado. Descárguelo o cópielo de nuevo.',
  'file.workbookDamaged':
    'Este libro está dañado. Ábralo en un programa de hojas de cálculo y guárdelo de nuevo como .xlsx o CSV.',
  'file.appleCutOff':
    'Esta exportación de Salud de Apple está incompleta: le falta el final. Expórtela de nuevo.',
  'file.appleDamaged':
    'Esta exportación de Salud de Apple está dañada: uno de sus datos no se puede leer. Expórtela de nuevo.',
  'file.appleNoReadings':
    'Esta exportación de Salud de Apple no tiene mediciones de presión arterial o glucosa que Kith pueda usar.',
  'file.jsonCutOff': 'Este archivo JSON está incompleto: le falta el final. Expórtelo de nuevo.',
  'file.jsonDamaged': 'Este archivo JSON está dañado en la línea {line}. Expórtelo de nuevo.',
  'file.jsonEntryTooLong':
    'Una entrada de este archivo JSON es demasiado grande. Kith lee una lista de entradas de Nightscout.',
  'file.jsonNoReadings':
    'Este archivo JSON no tiene mediciones que Kith pueda usar. Kith lee las entradas de Nightscout.',
  'file.foreign.oldExcel':
    'Es un archivo de Office antiguo o binario (.xls, .xlsb), o tiene contraseña. Guárdelo como .xlsx o CSV, sin contraseña.',
  'file.foreign.openDocument': 'Es un archivo OpenDocument, como .ods. Guárdelo como .xlsx o CSV.',
  'file.foreign.numbers':
    'Es un documento de Numbers o Pages. En Numbers, elija Exportar a y luego Excel o CSV.',
  'file.foreign.pdf': 'Es un PDF, que Kith no puede leer. Exporte las mediciones como CSV o .xlsx.',
  'file.foreign.image': 'Es una imagen, que Kith no puede leer. Exporte las mediciones como CSV o .xlsx.',
  'file.foreign.archive':
    'Kith no puede descomprimir este tipo de archivo. Descomprímalo y elija el archivo que contiene.',
  'file.foreign.database':
    'Es la base de datos propia de una aplicación. Exporte las mediciones desde esa aplicación como CSV o .xlsx.',
  'file.foreign.document':
    'Es un documento de texto o una presentación. Copie su tabla a una hoja de cálculo y guárdela como .xlsx o CSV.',
  'file.foreign.markup':
    'Es una página web, o un XML que no es una exportación de Salud de Apple. Si se abre como hoja de cálculo, guárdelo como .xlsx o CSV.',
  'file.foreign.clinical':
    'Es el documento clínico de una exportación de Salud de Apple. Elija el zip completo, o el otro archivo XML que contiene.',
};
