import { entryPath } from '@kith/shared/alerts/push-message';
import { titleOf } from '@kith/shared/check-ins/built-in';
import { checkIn } from '@kith/shared/check-ins/entities';
import { t } from '@kith/shared/messages/translate';
import { ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { UnsentBadge } from '../../ui/badge.tsx';
import { formatMoment } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { checkInPaths } from './paths.ts';

export function WaitingCheckIns({ person }: { person: CaredFor }): ReactNode {
  const waiting = useRecords(checkIn, { where: { personId: person.id, state: 'waiting' } });
  if (!waiting?.length) return null;
  const mayAnswer = mayRecord(person);
  return (
    <Section title={t('checkIn.waiting', { count: waiting.length })}>
      <List>
        {waiting.map((one) => (
          <Row
            key={one.id}
            to={mayAnswer ? checkInPaths.answer(one.id) : entryPath(checkIn.name, one.id)}
            picture={<Tile icon={ClipboardList} />}
            title={titleOf(one)}
            badges={<UnsentBadge record={one} />}
            detail={formatMoment(one.openedAt)}
          />
        ))}
      </List>
    </Section>
  );
}
