import { chartEntry } from '@kith/shared/chart/entities';
import { t } from '@kith/shared/messages/translate';
import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { listOf } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { pathFor } from '../people/use-people.ts';

/** One row for any screen on which an allergy matters. The names are in its detail, which is never cut short. */
export function Allergies({ person }: { person: { id: string } }): ReactNode {
  const found = useRecords(chartEntry, { where: { personId: person.id, kind: 'allergy', status: 'active' } });
  if (!found?.length) return null;
  return (
    <List>
      <Row
        picture={<Tile icon={TriangleAlert} tone="warning" />}
        title={t('chart.allergies')}
        detail={listOf(found.map(({ item }) => item.label))}
        to={pathFor('/chart', person)}
      />
    </List>
  );
}
