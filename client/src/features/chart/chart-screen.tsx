import { type ChartEntry, type ChartKind, chartEntry, chartKinds } from '@kith/shared/chart/entities';
import { sameWords } from '@kith/shared/chart/same-item';
import type { Medicine } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { listOf } from '../../ui/format.ts';
import { List } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { PersonPage } from '../people/person-page.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { MedicineRows } from './chart-medicines.tsx';
import { ChartRow } from './chart-row.tsx';
import { pathToAdd } from './paths.ts';
import { useScheduled } from './use-scheduled.ts';

interface PartProps {
  person: CaredFor;
  kind: ChartKind;
  active: Shown<ChartEntry>[];
  scheduled: Medicine[];
}

/** The profile has a few conditions of its own, and an empty chart must not seem to deny them. */
const onlyInProfile = ({ conditions }: CaredFor, diagnoses: ChartEntry[]): string[] =>
  conditions
    .filter((one) => one !== 'other')
    .map((one) => t(`condition.${one}`))
    .filter((name) => !diagnoses.some(({ item }) => sameWords(item.label, name)));

function Part({ person, kind, active, scheduled }: PartProps): ReactNode {
  const add = can(person.seat, 'recordVisits') && (
    <Link
      className="button"
      data-kind="quiet"
      aria-label={t(`chart.new.${kind}`)}
      to={pathToAdd(person, kind)}
    >
      <Plus size={20} />
      {t('action.add')}
    </Link>
  );
  const conditions = kind === 'diagnosis' ? onlyInProfile(person, active) : [];
  return (
    <Section title={t(`pickLists.list.${kind}`)} action={add}>
      {active.length + scheduled.length === 0 ? (
        <p className="card muted">{t(`chart.none.${kind}`)}</p>
      ) : (
        <List>
          {kind === 'medicine' ? (
            <MedicineRows noted={active} scheduled={scheduled} />
          ) : (
            active.map((entry) => <ChartRow key={entry.id} entry={entry} />)
          )}
        </List>
      )}
      {conditions.length > 0 && (
        <p className="muted small">{t('chart.inProfile', { conditions: listOf(conditions) })}</p>
      )}
    </Section>
  );
}

function Chart({ person }: { person: CaredFor }): ReactNode {
  const entries = useRecords(chartEntry, { where: { personId: person.id } });
  const scheduled = useScheduled(person);
  if (!entries || !scheduled) return null;
  const active = entries
    .filter(({ status }) => status === 'active')
    .sort((a, b) => a.item.label.localeCompare(b.item.label));
  const resolved = entries.filter(({ status }) => status === 'resolved');
  return (
    <>
      {chartKinds.map((kind) => (
        <Part
          key={kind}
          {...{ person, kind }}
          active={active.filter((entry) => entry.kind === kind)}
          scheduled={kind === 'medicine' ? scheduled : []}
        />
      ))}
      {resolved.length > 0 && (
        <Section title={t('chart.past')}>
          <List>
            {resolved.map((entry) => (
              <ChartRow key={entry.id} entry={entry} about={t(`chartEntry.resolved.${entry.kind}`)} />
            ))}
          </List>
        </Section>
      )}
    </>
  );
}

export function ChartScreen(): ReactNode {
  return (
    <PersonPage title={t('chart.title')} back="/">
      {(person) => <Chart person={person} />}
    </PersonPage>
  );
}
