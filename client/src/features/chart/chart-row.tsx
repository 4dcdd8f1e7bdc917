import { entryPath } from '@kith/shared/alerts/push-message';
import { type ChartEntry, chartEntry } from '@kith/shared/chart/entities';
import { t } from '@kith/shared/messages/translate';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shown } from '../../device/use-records.ts';
import { UnsentBadge } from '../../ui/badge.tsx';
import { formatDate } from '../../ui/format.ts';
import { Row, Tile } from '../../ui/list.tsx';

/** `about` leads the detail, where the list that the row is in does not say enough. */
export function ChartRow({ entry, about }: { entry: Shown<ChartEntry>; about?: string }): ReactNode {
  const { id, kind, status, item, since, notes } = entry;
  const facts = [about, since && t('chart.sinceDate', { date: formatDate(since) })]
    .filter(Boolean)
    .join(' · ');
  return (
    <Row
      to={entryPath(chartEntry.name, id)}
      picture={kind === 'allergy' && status === 'active' && <Tile icon={TriangleAlert} tone="warning" />}
      title={item.label}
      badges={<UnsentBadge record={entry} />}
      detail={
        (facts || notes) && (
          <>
            {facts}
            <span className="clamped" dir="auto">
              {notes}
            </span>
          </>
        )
      }
    />
  );
}
