import { entryPath } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import { type Visit, visit } from '@kith/shared/visits/entities';
import { BriefcaseMedical } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shown } from '../../device/use-records.ts';
import { UnsentBadge } from '../../ui/badge.tsx';
import { formatMoment } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';

interface Props {
  visits: Shown<Visit>[];
  titleOf(one: Visit): string;
  /** Without this, a row opens its visit. */
  onChoose?(one: Visit): void;
}

export function VisitRows({ visits, titleOf, onChoose }: Props): ReactNode {
  return (
    <List>
      {visits.map((one) => (
        <Row
          key={one.id}
          picture={<Tile icon={BriefcaseMedical} />}
          title={titleOf(one)}
          badges={<UnsentBadge record={one} />}
          detail={t('visit.startedBy', { name: one.recordedByName, when: formatMoment(one.startedAt) })}
          to={onChoose ? undefined : entryPath(visit.name, one.id)}
          onClick={onChoose && (() => onChoose(one))}
        />
      ))}
    </List>
  );
}
