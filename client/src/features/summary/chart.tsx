import { type ChartEntry, chartKinds } from '@kith/shared/chart/entities';
import type { Medicine } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { listOf } from '../../ui/format.ts';
import { scheduleOf } from '../chart/use-scheduled.ts';
import { Part } from './part.tsx';

/** An allergy brings its notes, since they say how grave it is. */
const nameOf = ({ kind, item, notes }: ChartEntry): string =>
  kind === 'allergy' && notes.trim()
    ? t('chart.withNotes', { name: item.label, notes: notes.trim() })
    : item.label;

/** What is active now, whatever the summary's dates. Scheduled medicines have a part of their own. */
export function Chart({ entries, scheduled }: { entries: ChartEntry[]; scheduled: Medicine[] }): ReactNode {
  const active = entries.filter((entry) => !scheduleOf(entry, scheduled));
  if (active.length === 0) return null;
  return (
    <Part title={t('chart.title')} aside={t('chart.activeToday')}>
      {chartKinds.map((kind) => {
        const names = active.filter((entry) => entry.kind === kind).map(nameOf);
        return (
          names.length > 0 && (
            <p key={kind}>
              <strong>{t(kind === 'medicine' ? 'chart.alsoNoted' : `pickLists.list.${kind}`)}</strong> ·{' '}
              <bdi>{listOf(names.sort())}</bdi>
            </p>
          )
        );
      })}
    </Part>
  );
}
