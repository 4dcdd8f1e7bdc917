import type { Dismissal } from '@kith/shared/devices/dismissal';
import { deleteDB } from 'idb';
import { filesName, forgetSentFiles, isUnsent, listFiles } from '../files/database.ts';
import { Outbox, outboxPrefix } from '../outbox/outbox.ts';
import { forgetSent } from '../outbox/repair.ts';
import { readDismissed, writeDismissed } from './dismissed.ts';

async function withOutbox<T>(userId: string, work: (outbox: Outbox) => Promise<T>): Promise<T> {
  const outbox = new Outbox(userId, () => undefined);
  return work(outbox).finally(() => outbox.close());
}

/** How many of an account's entries and files the server does not have. */
export async function countUnsentOf(userId: string): Promise<number> {
  const { waiting, refused } = await withOutbox(userId, (outbox) => outbox.counts());
  return waiting + refused + (await listFiles(userId)).filter(isUnsent).length;
}

async function tidy(userId: string, ask: (userId: string) => Promise<Dismissal | null>): Promise<void> {
  const dismissed = readDismissed();
  if (dismissed?.userId !== userId || dismissed.why !== 'erased') {
    const [, files] = await Promise.all([withOutbox(userId, forgetSent), forgetSentFiles(userId)]);
    const unsent = await withOutbox(userId, (outbox) => outbox.list('waiting', 'refused'));
    // An account is often erased some time after it has left the device.
    if (unsent.length + files === 0 || (await ask(userId)) !== 'erased') return;
    if (readDismissed()?.userId === userId) writeDismissed({ userId, why: 'erased' });
  }
  await forgetSentFiles(userId);
  await deleteDB(filesName(userId));
  await deleteDB(outboxPrefix + userId);
}

/** An account that has left this device keeps its unsent entries and files here, unless it is erased and can never send them. */
export async function tidyLeftOutboxes(
  hasLeft: (userId: string) => boolean,
  ask: (userId: string) => Promise<Dismissal | null>,
): Promise<void> {
  const owners = (await indexedDB.databases()).flatMap(({ name = '' }) =>
    name.startsWith(outboxPrefix) ? name.slice(outboxPrefix.length) : [],
  );
  await Promise.allSettled(owners.filter(hasLeft).map((userId) => tidy(userId, ask)));
}
