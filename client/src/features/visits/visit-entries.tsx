import { t } from '@kith/shared/messages/translate';
import type { Visit } from '@kith/shared/visits/entities';
import { type VisitEntry, visitEntry } from '@kith/shared/visits/visit-entry';
import type { ReactNode } from 'react';
import { useQuery, useRecords } from '../../device/use-records.ts';
import { List } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { EntryRow } from '../entries/entry-row.tsx';
import { outlineOf } from '../list.ts';

/** Nothing, while its record is deleted. */
function Listed({ entry: { entity, recordId } }: { entry: VisitEntry }): ReactNode {
  const [found] = useQuery({ entities: [entity], where: { id: recordId } }) ?? [];
  return found && <EntryRow found={found} />;
}

export function VisitEntries({ visit: { id, personId, status } }: { visit: Visit }): ReactNode {
  const all = useRecords(visitEntry, { where: { personId, visitId: id } });
  if (!all) return null;
  const entries = all.filter(({ entity }) => outlineOf(entity)?.summary).toReversed();
  const late = entries.filter(({ afterEnd }) => afterEnd).length;
  return (
    <Section title={t('visit.recorded')}>
      {entries.length === 0 ? (
        <p className="card muted">{t(status === 'inProgress' ? 'visit.nothingYet' : 'visit.nothing')}</p>
      ) : (
        <List>
          {entries.map((entry) => (
            <Listed key={entry.id} entry={entry} />
          ))}
        </List>
      )}
      {late > 0 && <p className="muted small">{t('visit.lateEntries', { count: late })}</p>}
    </Section>
  );
}
