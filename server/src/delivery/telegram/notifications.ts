import { alert, type Notification, notification } from '@kith/shared/alerts/entities';
import { acknowledgeAlert } from '@kith/shared/alerts/mutations';
import { notificationPath } from '@kith/shared/alerts/push-message';
import { mayAcknowledge } from '@kith/shared/alerts/rules';
import { t } from '@kith/shared/messages/translate';
import { teamMember } from '@kith/shared/model/core-entities';
import { rowsOf } from '@kith/shared/model/entity';
import { readNotification } from '@kith/shared/notifications/words';
import { selectRows } from '../../sync/tables.ts';
import type { Message } from '../channel.ts';
import { paragraphs, shorten, visibleLink } from '../plain-text.ts';
import { type Button, button } from './buttons.ts';
import type { Post } from './post.ts';
import { act, find, may, type Reply, type Turn } from './turn.ts';

/** Leaves room for the link, and for who has seen it. */
const wording = ({ title, body }: Pick<Message, 'title' | 'body'>): string =>
  shorten(paragraphs(title, body), 3_000);

function buttonsFor({ id, entity, alertId }: Notification, acknowledges: boolean): Button[] {
  if (acknowledges) return [button(t('alert.acknowledge'), 'seen', id)];
  return entity === 'checkIn' && !alertId ? [button(t('bot.start'), 'start', id)] : [];
}

export function postFor(url: string, message: Message, privateText: boolean): Post {
  const { notification: row, acknowledges, urgency } = message;
  return {
    text: paragraphs(wording(message), visibleLink(url, message, privateText)),
    buttons: [
      privateText ? [button(t('bot.show'), 'show', row.id)] : [],
      buttonsFor(row, acknowledges !== undefined),
    ],
    silent: urgency === 'low',
  };
}

export async function ownNotification(turn: Turn, id: string): Promise<Notification | undefined> {
  const row = await find(turn, notification, id);
  if (row?.userId !== turn.account.id) return undefined;
  return row.personId === null || (await may(turn, 'readRecord', row.personId)) ? row : undefined;
}

/** The notification in full, and where its alert now stands. */
export async function reveal(turn: Turn, row: Notification): Promise<Reply> {
  const cause = row.alertId ? await find(turn, alert, row.alertId) : undefined;
  const team = cause
    ? rowsOf(teamMember, await selectRows(turn.sql, teamMember, { personId: cause.personId }))
    : [];
  const seen = cause?.acknowledgedByName ? t('alert.seenBy', { name: cause.acknowledgedByName }) : undefined;
  const acknowledges = cause !== undefined && !seen && mayAcknowledge(cause, turn.account.id, team);
  const text = paragraphs(
    wording(readNotification(row)),
    seen && `✓ ${seen}`,
    turn.bot.url + notificationPath(row),
  );
  return { show: { text, buttons: [buttonsFor(row, acknowledges)] } };
}

export async function acknowledge(turn: Turn, row: Notification): Promise<Reply> {
  if (!row.alertId || !row.personId) return { notice: t('bot.unavailable') };
  const result = await act(turn, acknowledgeAlert, { id: row.alertId, personId: row.personId });
  return result.outcome === 'applied' ? reveal(turn, row) : { notice: result.message };
}
