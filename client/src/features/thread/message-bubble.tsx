import { entryPath } from '@kith/shared/alerts/push-message';
import type { Attachment } from '@kith/shared/attachments/entities';
import { t } from '@kith/shared/messages/translate';
import {
  type Message,
  message as messageEntity,
  type ReactionKind,
  reactionKinds,
} from '@kith/shared/thread/entities';
import { react } from '@kith/shared/thread/mutations';
import { Check, Heart, type LucideIcon, Smile, ThumbsUp } from 'lucide-react';
import { type ReactNode, use, useState } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import type { Shown } from '../../device/use-records.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button, LinkButton } from '../../ui/button.tsx';
import { formatTime } from '../../ui/format.ts';
import { ItemPlace } from '../../ui/list.tsx';
import { Sheet } from '../../ui/sheet.tsx';
import { FileTiles } from '../attachments/file-tiles.tsx';
import { Marks } from '../entries/marks.tsx';
import type { CaredFor } from '../people/use-people.ts';

const icons: Record<ReactionKind, LucideIcon> = {
  thumbsUp: ThumbsUp,
  heart: Heart,
  smile: Smile,
  done: Check,
};

interface Props {
  message: Shown<Message>;
  person: CaredFor;
}

function ReactSheet({
  message: { id, text, reactions, recordedByName },
  person,
  onClose,
}: Props & { onClose(): void }): ReactNode {
  const isOn = (kind: ReactionKind): boolean =>
    reactions.some((one) => one.kind === kind && one.userId === person.seat.userId);
  function toggle(kind: ReactionKind): void {
    void saveOrSay(call(react, { id, personId: person.id, kind, on: !isOn(kind) }));
    onClose();
  }
  return (
    <Sheet title={recordedByName} colour={person.colour} onClose={onClose} light>
      <p className="clamped" dir="auto">
        {text}
      </p>
      <div className="halves">
        {reactionKinds.map((kind) => (
          <Button
            key={kind}
            kind={isOn(kind) ? 'primary' : 'secondary'}
            icon={icons[kind]}
            aria-pressed={isOn(kind)}
            onClick={() => toggle(kind)}
          >
            {t(`thread.reaction.${kind}`)}
          </Button>
        ))}
      </div>
      <LinkButton kind="quiet" to={entryPath(messageEntity.name, id)}>
        {t('thread.open')}
      </LinkButton>
    </Sheet>
  );
}

export function MessageBubble({ message, files, person }: Props & { files: Attachment[] }): ReactNode {
  const [open, setOpen] = useState(false);
  const mine = message.recordedBy === person.seat.userId;
  return (
    <li className="message" data-mine={mine} {...use(ItemPlace)}>
      <button type="button" className="bubble" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className="muted small">
          {!mine && (
            <>
              <bdi>{message.recordedByName}</bdi> ·{' '}
            </>
          )}
          {formatTime(message.postedAt)}
        </span>
        <span className="typed" dir="auto">
          {message.text}
        </span>
      </button>
      <FileTiles files={files} person={person} />
      <div className="inline">
        {[...Map.groupBy(message.reactions, ({ kind }) => kind)].map(([kind, all]) => (
          <Badge key={kind} tone="accent" icon={icons[kind] ?? Smile}>
            <span className="unseen">{t(`thread.reaction.${kind}`)}: </span>
            {all.map(({ name }) => name).join(', ')}
          </Badge>
        ))}
        <Marks entity={messageEntity} record={message} />
      </div>
      {open && <ReactSheet message={message} person={person} onClose={() => setOpen(false)} />}
    </li>
  );
}
