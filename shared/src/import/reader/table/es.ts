import type { Translation } from '../../../messages/translation.ts';
import type { tableMessages as english } from './en.ts';

export const tableMessages: Translation<typeof english> = {
  'table.empty': 'Este archivo está vacío.',
  'table.notText': 'Este archivo no es una tabla de texto. Expórtelo como CSV o como libro de Excel.',
  'table.tooManyBytes': 'Esta tabla tiene más de {limit} MB. Exporte un período más corto.',
  'table.tooManyRows': 'Esta tabla tiene más de {limit} filas. Exporte un período más corto.',
  'table.tooManyColumns': 'La fila {line} tiene más de {limit} columnas.',
  'table.tooManyTables': 'Este archivo tiene más de {limit} tablas distintas.',
  'table.cellTooLong': 'Una celda de la fila {line} tiene más de {limit} caracteres.',
  'table.cutInQuote':
    'El archivo está incompleto: unas comillas de la fila {line} nunca se cierran. Expórtelo o descárguelo de nuevo.',
  'table.cutInRow':
    'El archivo se corta a mitad de su última fila, la {line}. Expórtelo o descárguelo de nuevo.',
  'table.strayQuote':
    'Unas comillas sueltas en la fila {line} ocultan las filas de abajo. Quítelas e intente de nuevo.',
  'table.mixedOrders':
    'Las fechas están escritas de dos formas: la fila {dayLine} tiene primero el día ({day}) y la fila {monthLine} tiene primero el mes ({month}). Escríbalas todas igual e intente de nuevo.',
  'table.halfConverted':
    'Parece que una hoja de cálculo intercambió el día y el mes en algunas fechas: convirtió la de la fila {converted} y dejó como texto la de la fila {left}. Importe la exportación original, o escriba todas las fechas igual.',
  'table.noTable': 'No se encontraron mediciones: el archivo no tiene filas con una fecha y un valor.',
  'table.noRows': 'No se encontraron mediciones: la tabla tiene encabezado, pero no filas.',
  'table.noDates':
    'No se encontraron mediciones: ninguna columna tiene fechas que Kith pueda leer. Escriba cada una con su año, como 2025-03-09.',
  'table.none.otherKind':
    'No se encontraron mediciones: las filas no son de presión arterial, glucosa ni cetonas.',
  'table.none.controlTest': 'No se encontraron mediciones: las filas son pruebas de control del medidor.',
  'table.none.sensorError':
    'No se encontraron mediciones: las filas solo tienen códigos de error del sensor.',
  'table.none.noValue':
    'No se encontraron mediciones: las filas no tienen valores de presión arterial, glucosa ni cetonas.',
  'table.none.halfPressure':
    'No se encontraron mediciones: la fila {line} y otras solo tienen la mitad de una presión arterial.',
  'table.none.centimetres':
    'No se encontraron mediciones: las presiones parecen estar en cmHg, desde la fila {line}. Escríbalas en mmHg: 130/80 en vez de 13/8.',
  'table.none.otherUser': 'No se encontraron mediciones del usuario elegido: las filas son de otros.',
  'table.none.badValue':
    'No se encontraron mediciones: los valores no se pueden leer como números, desde la fila {line}.',
  'table.none.outOfRange':
    'No se encontraron mediciones: los valores están fuera de lo que puede mostrar un medidor, desde la fila {line}. Revise las columnas y la unidad.',
  'table.none.badDate':
    'No se encontraron mediciones: las fechas u horas no se pueden leer, desde la fila {line}. Escríbalas como 2025-03-09 07:12.',
};
