import { type Notification, notification, notificationId } from '@kith/shared/alerts/entities';
import { inEnglish } from '@kith/shared/messages/translate';
import { changesTo, rowsOf } from '@kith/shared/model/entity';
import type { Source } from '@kith/shared/model/layer';
import type { Transaction } from '@kith/shared/model/transaction';
import { defaultPreferences, preferences, wants } from '@kith/shared/notifications/preferences';
import { type Words, worded } from '@kith/shared/notifications/words';
import type { ServerEffect } from '../../sync/store.ts';

export type Notice = Pick<Notification, 'type' | 'entity' | 'recordId'> &
  Partial<Pick<Notification, 'alertId'>> &
  Words;

/** The fields of a row that says this. */
export function saying({ title, body }: Words): Pick<Notification, 'title' | 'body' | 'words'> {
  return { ...inEnglish(() => worded({ title, body })), words: { title, body } };
}

/** Puts a row in one account's inbox, at most once for each `occurrence`. Its deliveries follow from the row. */
export async function notify(
  tx: Transaction,
  occurrence: string,
  userId: string,
  notice: Notice,
): Promise<void> {
  const id = notificationId(occurrence, userId);
  if (await tx.find(notification, id)) return;
  const fresh = { personId: tx.personId ?? null, alertId: null, repeats: 0, createdAt: tx.now, readAt: null };
  await tx.create(notification, { id, userId, ...fresh, ...notice, ...saying(notice) });
}

/** For notices that events have overtaken. What is read is not delivered. */
export async function markAllRead(
  tx: Transaction,
  where: { type: string; recordId?: string },
): Promise<void> {
  for (const { id } of await tx.list(notification, { ...where, readAt: null }))
    await tx.update(notification, id, { readAt: tx.now });
}

export async function accountWants(source: Source, userId: string, type: string): Promise<boolean> {
  const stored = await source.find(preferences, userId);
  const [chosen = defaultPreferences] = rowsOf(preferences, stored ? [stored] : []);
  return wants(chosen, type);
}

/** A type that is off writes no row, whoever made it. */
export const dropUnwanted: ServerEffect = {
  async react(tx, source) {
    for (const { before, after } of changesTo(notification, tx.changes()))
      if (after && !before && !(await accountWants(source, after.userId, after.type)))
        await tx.erase(notification, after.id);
  },
};
