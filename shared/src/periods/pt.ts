import type { Translation } from '../messages/translation.ts';
import type { periodsMessages as english } from './en.ts';

export const periodsMessages: Translation<typeof english> = {
  'periods.title': 'Períodos',
  'periods.about': 'Intervalos de datas com nome, para filtrar',
  'periods.text':
    'Todos podem filtrar o diário e os históricos por um período, e todos veem o nome dele. Os dias seguem o calendário de cada pessoa.',
  'periods.none': 'Nenhum período ainda',
  'periods.noneText': 'Adicione um, como “2027” ou “1º trimestre”.',
  'periods.new': 'Novo período',
  'periods.editNamed': 'Editar {name}',
  'periods.name': 'Nome',
  'periods.startsOn': 'Primeiro dia',
  'periods.endsOn': 'Último dia',
  'periods.default': 'Padrão',
  'periods.makeDefault': 'Usar como padrão',
  'periods.defaultText':
    'O diário e os históricos abrem no período padrão enquanto ele incluir hoje, e avisam isso. Só existe um.',
  'periods.defaultIdle':
    '“{name}” é o padrão, mas não inclui hoje, então as telas abrem sem ele. Assim as anotações novas ficam à vista.',
  'periods.deleted': 'Período excluído. Nenhuma anotação foi alterada.',
  'periods.backwards': 'O último dia não pode ser antes do primeiro.',
  'periods.tooLong': 'Um período pode durar no máximo {max} anos.',
  'refusal.periodNameTaken': 'Outro período tem este nome.',
  'refusal.tooManyPeriods': 'Pode haver no máximo {max} períodos. Exclua um que não é mais usado.',

  'periods.period': 'Período',
  'periods.noPeriod': 'Nenhum período',
  'periods.named': 'Período: {name}',
  'periods.only': 'Mostrando só de {from} a {to}.',
  'periods.leavesOutToday': 'Este período não inclui hoje',
  'periods.restHidden': 'As anotações e os alertas de outros dias não aparecem aqui.',
  'periods.theirCalendar': 'Os dias seguem o relógio de {name}.',
  'periods.showAll': 'Ver todas as datas',
  'periods.showRecent': 'Ver anotações recentes',
  'periods.cut':
    'Este período tem anotações demais para um gráfico. Tudo abaixo cobre as últimas {count}. O resto está no diário.',

  'audited.periodAdded': 'Adicionou um período, de {from} a {to}',
  'audited.periodChanged': 'Alterou um período, agora de {from} a {to}',
  'audited.periodMadeDefault': 'Tornou padrão o período de {from} a {to}',
  'audited.periodDeleted': 'Excluiu o período de {from} a {to}',
};
