import { entryPath } from '@kith/shared/alerts/push-message';
import { type ChartEntry, chartEntry } from '@kith/shared/chart/entities';
import { type Medicine, medicine } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import type { Person } from '@kith/shared/people/entities';
import type { ReactNode } from 'react';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { List, Row } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { scheduleText, withDose } from '../medicines/words.tsx';
import { ChartRow } from './chart-row.tsx';
import { scheduleOf, useScheduled } from './use-scheduled.ts';

/** All that the person takes, each once: what has a schedule, and then what is only noted. */
export function MedicineRows({
  noted,
  scheduled,
}: {
  noted: Shown<ChartEntry>[];
  scheduled: Medicine[];
}): ReactNode {
  const rowsFor = (one: Medicine): ReactNode => {
    const twins = noted.filter((entry) => scheduleOf(entry, scheduled) === one);
    const schedule = scheduleText(one.schedule);
    if (twins.length === 0)
      return (
        <Row key={one.id} to={entryPath(medicine.name, one.id)} title={withDose(one)} detail={schedule} />
      );
    return twins.map((entry) => (
      <ChartRow key={entry.id} entry={entry} about={`${one.dose} · ${schedule}`} />
    ));
  };
  return (
    <>
      {scheduled.flatMap(rowsFor)}
      {noted
        .filter((entry) => !scheduleOf(entry, scheduled))
        .map((entry) => (
          <ChartRow key={entry.id} entry={entry} about={t('chart.notScheduled')} />
        ))}
    </>
  );
}

/** For the Medicines screen, so that neither list leaves out something that the person takes. */
export function OnlyNoted({ person }: { person: Person }): ReactNode {
  const scheduled = useScheduled(person);
  const noted = useRecords(chartEntry, {
    where: { personId: person.id, kind: 'medicine', status: 'active' },
  });
  const rest = scheduled && noted?.filter((entry) => !scheduleOf(entry, scheduled));
  if (!rest?.length) return null;
  return (
    <Section title={t('chart.alsoNoted')}>
      <List>
        {rest.map((entry) => (
          <ChartRow key={entry.id} entry={entry} />
        ))}
      </List>
    </Section>
  );
}
