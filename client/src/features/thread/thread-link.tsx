import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { message } from '@kith/shared/thread/entities';
import { newestFirst } from '@kith/shared/thread/order';
import { MessageCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useRecords } from '../../device/use-records.ts';
import { Count } from '../../ui/badge.tsx';
import { List, Row, Tile } from '../../ui/list.tsx';
import { type CaredFor, pathFor, usePeople } from '../people/use-people.ts';
import { useReadUpTo } from './use-read-mark.ts';

export const threadPath = '/messages';

/** The number of others' messages that each person's thread has unread. */
function useUnread(people: CaredFor[]): Map<CaredFor, number> {
  const upTo = useReadUpTo('thread');
  const [earliest = '9'] = upTo ? people.map(upTo).sort() : [];
  const byPerson = Map.groupBy(
    useRecords(message, { receivedAfter: earliest }) ?? [],
    ({ personId }) => personId,
  );
  const unread = (person: CaredFor): number =>
    byPerson
      .get(person.id)
      ?.filter(
        ({ postedAt, recordedBy }) => upTo && postedAt > upTo(person) && recordedBy !== person.seat.userId,
      ).length ?? 0;
  return new Map(people.map((person) => [person, unread(person)]));
}

export function ThreadLink(): ReactNode {
  const people = usePeople()?.filter(({ seat }) => can(seat, 'readHousehold')) ?? [];
  const unread = [...useUnread(people)].filter(([, count]) => count > 0);
  const count = unread.reduce((sum, [, more]) => sum + more, 0);
  const first = unread[0]?.[0];
  return (
    people.length > 0 && (
      <Link
        to={first ? pathFor(threadPath, first) : threadPath}
        className="icon-button"
        aria-label={count > 0 ? t('thread.unread', { count }) : t('thread.title')}
      >
        <MessageCircle size={22} />
        <Count value={count} />
      </Link>
    )
  );
}

export function UnreadCard({ person }: { person: CaredFor }): ReactNode {
  const count = useUnread([person]).get(person) ?? 0;
  // The very latest may be any of those that were sent together.
  const [last] = newestFirst(useRecords(message, { where: { personId: person.id }, limit: 10 }) ?? []);
  if (count === 0 || !last) return null;
  const detail = (
    <span className="clamped">
      <bdi>{last.recordedByName}</bdi>: <bdi>{last.text}</bdi>
    </span>
  );
  return (
    <List>
      <Row
        picture={<Tile icon={MessageCircle} />}
        title={t('thread.unread', { count })}
        detail={detail}
        to={pathFor(threadPath, person)}
      />
    </List>
  );
}
