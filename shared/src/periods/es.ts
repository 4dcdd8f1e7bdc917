import type { Translation } from '../messages/translation.ts';
import type { periodsMessages as english } from './en.ts';

export const periodsMessages: Translation<typeof english> = {
  'periods.title': 'Períodos',
  'periods.about': 'Intervalos de fechas con nombre, para filtrar',
  'periods.text':
    'Todos pueden filtrar el diario y los historiales por un período, y todos ven su nombre. Sus días siguen el calendario de cada persona.',
  'periods.none': 'Aún no hay períodos',
  'periods.noneText': 'Agregue uno, como “2027” o “Trimestre 1”.',
  'periods.new': 'Nuevo período',
  'periods.editNamed': 'Editar {name}',
  'periods.name': 'Nombre',
  'periods.startsOn': 'Primer día',
  'periods.endsOn': 'Último día',
  'periods.default': 'Predeterminado',
  'periods.makeDefault': 'Usar como predeterminado',
  'periods.defaultText':
    'El diario y los historiales se abren en el predeterminado mientras incluya el día de hoy, y lo indican. Solo hay uno.',
  'periods.defaultIdle':
    '“{name}” es el predeterminado, pero no incluye el día de hoy, así que las pantallas se abren sin él. Así las anotaciones nuevas quedan a la vista.',
  'periods.deleted': 'Período eliminado. No se cambió ninguna anotación.',
  'periods.backwards': 'El último día no puede ser anterior al primero.',
  'periods.tooLong': 'Un período puede durar como máximo {max} años.',
  'refusal.periodNameTaken': 'Otro período tiene este nombre.',
  'refusal.tooManyPeriods': 'Puede haber como máximo {max} períodos. Elimine uno que ya no se use.',

  'periods.period': 'Período',
  'periods.noPeriod': 'Ningún período',
  'periods.named': 'Período: {name}',
  'periods.only': 'Solo se muestra del {from} al {to}.',
  'periods.leavesOutToday': 'Este período no incluye el día de hoy',
  'periods.restHidden': 'Las anotaciones y alertas de otros días no aparecen aquí.',
  'periods.theirCalendar': 'Los días siguen el reloj de {name}.',
  'periods.showAll': 'Ver todas las fechas',
  'periods.showRecent': 'Ver anotaciones recientes',
  'periods.cut':
    'Este período tiene demasiadas anotaciones para un gráfico. Todo lo de abajo cubre las últimas {count}. El resto está en el diario.',

  'audited.periodAdded': 'Agregó un período, de {from} a {to}',
  'audited.periodChanged': 'Cambió un período, ahora de {from} a {to}',
  'audited.periodMadeDefault': 'Puso como predeterminado el período de {from} a {to}',
  'audited.periodDeleted': 'Eliminó el período de {from} a {to}',
};
