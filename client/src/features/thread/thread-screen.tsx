import './thread.css';
import { attachment } from '@kith/shared/attachments/entities';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { type Message, message } from '@kith/shared/thread/entities';
import { newestFirst } from '@kith/shared/thread/order';
import { Lock, MessageCircle } from 'lucide-react';
import { type ReactNode, use, useMemo } from 'react';
import { type Shown, useRecords, useSteady } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { formatDay } from '../../ui/format.ts';
import { ItemPlace } from '../../ui/list.tsx';
import { LongList } from '../../ui/long-list.tsx';
import { useRowCount } from '../../ui/step-memory.ts';
import { PersonPage } from '../people/person-page.tsx';
import type { CaredFor } from '../people/use-people.ts';
import { Composer } from './composer.tsx';
import { MessageBubble } from './message-bubble.tsx';
import { useMarkAsRead } from './use-read-mark.ts';

const pageSize = 50;

/** A message, or the heading of a day. */
type Line = Shown<Message> | string;

const keyOf = (line: Line): string => (typeof line === 'string' ? line : line.id);
const remOf = (line: Line): number => (typeof line === 'string' ? 1.75 : 4.5);

function linesOf(messages: Shown<Message>[]): Line[] {
  return [...Map.groupBy(newestFirst(messages).toReversed(), ({ postedAt }) => formatDay(postedAt))].flat(2);
}

function Day({ day }: { day: string }): ReactNode {
  return (
    <li className="thread-day" {...use(ItemPlace)}>
      {day}
    </li>
  );
}

function Thread({ person }: { person: CaredFor }): ReactNode {
  const [limit, setLimit] = useRowCount('thread', pageSize);
  const answer = useRecords(message, { where: { personId: person.id }, limit });
  const messages = useSteady(answer);
  // The button stays while more are being read, since it has the focus.
  const mayBeMore = !answer || answer.length === limit;
  useMarkAsRead(
    person,
    'thread',
    messages?.find(({ receivedAt, recordedBy }) => receivedAt && recordedBy !== person.seat.userId)?.postedAt,
  );
  const files = useRecords(attachment, { where: { personId: person.id, entity: message.name } });
  const filesOf = useMemo(() => Map.groupBy(files ?? [], ({ recordId }) => recordId), [files]);
  const lines = useMemo(() => linesOf(messages ?? []), [messages]);
  return (
    <>
      {messages?.length === 0 && (
        <EmptyState icon={MessageCircle} title={t('thread.none')} text={t('thread.noneText')} />
      )}
      {messages && mayBeMore && <Button onClick={() => setLimit(limit * 2)}>{t('action.earlier')}</Button>}
      {messages && (
        <LongList
          name="thread"
          as="ol"
          className="thread"
          items={lines}
          keyOf={keyOf}
          remOf={remOf}
          gap={10}
          fromEnd
        >
          {(line) =>
            typeof line === 'string' ? (
              <Day day={line} />
            ) : (
              <MessageBubble message={line} files={filesOf.get(line.id) ?? []} person={person} />
            )
          }
        </LongList>
      )}
      <Composer personId={person.id} />
    </>
  );
}

export function ThreadScreen(): ReactNode {
  return (
    <PersonPage title={t('thread.title')} back="/">
      {(person) =>
        can(person.seat, 'readHousehold') ? (
          <Thread person={person} />
        ) : (
          <EmptyState icon={Lock} title={t('thread.private')} text={t('thread.privateText')} />
        )
      }
    </PersonPage>
  );
}
