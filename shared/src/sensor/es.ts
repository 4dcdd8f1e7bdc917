import type { Translation } from '../messages/translation.ts';
import type { sensorMessages as english } from './en.ts';

export const sensorMessages: Translation<typeof english> = {
  'sensor.title': 'Sensor de glucosa',
  'sensor.about': 'La curva de cada día y el tiempo en rango',
  'sensor.none': 'Aún no hay mediciones del sensor',
  'sensor.noneText':
    'Exporte un archivo desde la aplicación o el sitio del sensor, e impórtelo aquí para ver la curva de cada día y el tiempo en rango.',
  'sensor.import': 'Importar un archivo',
  'sensor.day': 'Día',
  'sensor.previous': 'Día anterior',
  'sensor.next': 'Día siguiente',
  'sensor.latest': 'Ir a las últimas mediciones',
  'sensor.noneOnDay': 'El sensor no tiene mediciones de este día.',
  'sensor.theirClock': 'Las horas son las del reloj de {name}.',
  'sensor.clockChange': 'Hubo cambio de hora, así que este día tuvo {hours} horas.',
  'sensor.dayChart':
    'Gráfico de las mediciones del sensor, {date}: mínima de {lowest} a las {lowestAt}, máxima de {highest} a las {highestAt}.',
  'sensor.trace': 'Sensor, {unit}',
  'sensor.meal': 'Comida',
  'sensor.asTable': 'Ver como tabla',
  'sensor.hourFrom': 'Hora desde',
  'sensor.lowest': 'Mínima',
  'sensor.highest': 'Máxima',
  'sensor.alsoRecorded': 'También anotado',
  'sensor.fingerPrick': 'Pinchazo {value}',

  'sensor.thisDay': 'Tiempo en rango este día',
  'sensor.fortnight': 'Tiempo en rango en {count} días',
  'sensor.dates': '{from} a {to}',
  'sensor.shares': 'Porcentaje del tiempo en cada rango',
  'sensor.percent': '{percent}%',
  'sensor.underOnePercent': '<1%',
  'sensor.overNinetyNinePercent': '>99%',
  'sensor.coverage': 'Tiempo cubierto',
  'sensor.mean': 'Promedio',
  'sensor.variation': 'Variación (CV)',
  'sensor.indicator': 'GMI',
  'sensor.indicatorHint':
    'El GMI estima la HbA1c a partir del promedio. Un análisis de sangre puede dar otro valor.',
  'sensor.tooLittleOfDay':
    'El sensor solo cubrió {coverage} de este día, así que estas cifras pueden engañar.',
  'sensor.tooLittle':
    'Hay muy pocos datos para confiar en ellos. Para una idea fiel, el sensor debe cubrir el {least}% de {days} días.',

  'sensor.medianDay': 'Día mediano',
  'sensor.medianChart':
    'Gráfico del día mediano: mínima de {lowest} a las {lowestAt}, máxima de {highest} a las {highestAt}.',
  'sensor.medianText': 'Los días superpuestos. La mitad de las mediciones cae en la franja más oscura.',
  'sensor.noMedian': 'El día mediano necesita mediciones de al menos {count} días.',
  'sensor.time': 'Hora',
  'sensor.median': 'Mediana',
  'sensor.medianIn': 'Mediana, {unit}',
  'sensor.middleHalf': 'Percentiles 25–75',
  'sensor.nineInTen': 'Percentiles 5–95',
  'sensor.between': '{low}–{high}',
};
