import type { Translation } from '../messages/translation.ts';
import type { sensorMessages as english } from './en.ts';

export const sensorMessages: Translation<typeof english> = {
  'sensor.title': 'Sensor de glicose',
  'sensor.about': 'A curva de cada dia e o tempo na faixa',
  'sensor.none': 'Nenhuma medição do sensor ainda',
  'sensor.noneText':
    'Exporte um arquivo do aplicativo ou do site do sensor, e importe-o aqui para ver a curva de cada dia e o tempo na faixa.',
  'sensor.import': 'Importar um arquivo',
  'sensor.day': 'Dia',
  'sensor.previous': 'Dia anterior',
  'sensor.next': 'Dia seguinte',
  'sensor.latest': 'Ir às últimas medições',
  'sensor.noneOnDay': 'O sensor não tem medições deste dia.',
  'sensor.theirClock': 'Os horários seguem o relógio de {name}.',
  'sensor.clockChange': 'Houve mudança de horário, então este dia teve {hours} horas.',
  'sensor.dayChart':
    'Gráfico das medições do sensor, {date}: mínima de {lowest} às {lowestAt}, máxima de {highest} às {highestAt}.',
  'sensor.trace': 'Sensor, {unit}',
  'sensor.meal': 'Refeição',
  'sensor.asTable': 'Ver como tabela',
  'sensor.hourFrom': 'Hora a partir de',
  'sensor.lowest': 'Mínima',
  'sensor.highest': 'Máxima',
  'sensor.alsoRecorded': 'Também anotado',
  'sensor.fingerPrick': 'Ponta de dedo {value}',

  'sensor.thisDay': 'Tempo na faixa neste dia',
  'sensor.fortnight': 'Tempo na faixa em {count} dias',
  'sensor.dates': '{from} a {to}',
  'sensor.shares': 'Porcentagem do tempo em cada faixa',
  'sensor.percent': '{percent}%',
  'sensor.underOnePercent': '<1%',
  'sensor.overNinetyNinePercent': '>99%',
  'sensor.coverage': 'Tempo coberto',
  'sensor.mean': 'Média',
  'sensor.variation': 'Variação (CV)',
  'sensor.indicator': 'GMI',
  'sensor.indicatorHint': 'O GMI estima a HbA1c a partir da média. Um exame de sangue pode dar outro valor.',
  'sensor.tooLittleOfDay': 'O sensor cobriu só {coverage} deste dia, então estes números podem enganar.',
  'sensor.tooLittle':
    'Poucos dados para confiar. Para um retrato fiel, o sensor precisa cobrir {least}% de {days} dias.',

  'sensor.medianDay': 'Dia mediano',
  'sensor.medianChart':
    'Gráfico do dia mediano: mínima de {lowest} às {lowestAt}, máxima de {highest} às {highestAt}.',
  'sensor.medianText': 'Os dias sobrepostos. Metade das medições fica na área mais escura.',
  'sensor.noMedian': 'O dia mediano precisa de medições de pelo menos {count} dias.',
  'sensor.time': 'Hora',
  'sensor.median': 'Mediana',
  'sensor.medianIn': 'Mediana, {unit}',
  'sensor.middleHalf': 'Percentis 25–75',
  'sensor.nineInTen': 'Percentis 5–95',
  'sensor.between': '{low}–{high}',
};
