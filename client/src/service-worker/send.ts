import { t } from '@kith/shared/messages/translate';
import { readCurrentAccount } from '../device/current-account.ts';
import { createApi } from '../network/api.ts';
import { drainInTurn } from '../outbox/drain-lock.ts';
import type { NewEntry } from '../outbox/entry.ts';
import { Outbox } from '../outbox/outbox.ts';
import { Channel } from '../replica/channel.ts';
import { syncTag } from './background-sync.ts';
import { images, openRecord } from './notifications.ts';
import { speakAsPage } from './speak.ts';

declare const self: ServiceWorkerGlobalScope;

async function send(userId: string, entries: NewEntry[]): ReturnType<typeof drainInTurn> {
  await speakAsPage();
  const channel = new Channel(userId);
  const outbox = new Outbox(userId, (change) => channel.post({ type: 'outboxChanged', ...change }));
  try {
    if (entries.length > 0) await outbox.add(entries);
    return await drainInTurn({
      outbox,
      userId,
      api: createApi(self.location.origin),
      clock: () => new Date(),
      liveOnly: entries.length > 0,
    });
  } finally {
    await outbox.close();
  }
}

/** Failing tells the browser to try again later. */
export async function drain(): Promise<void> {
  const userId = await readCurrentAccount();
  const end = userId && (await send(userId, [])).end;
  if (end === 'unreachable' || end === 'later') throw new Error('Some entries are still waiting');
}

/** It goes through the outbox like any entry. Where it cannot be sent at once, the user is told so. */
export async function acknowledge(notification: Notification): Promise<void> {
  const { userId, acknowledges: args } = notification.data ?? {};
  if (!args || userId !== (await readCurrentAccount())) return openRecord(notification);
  const entry: NewEntry = {
    id: crypto.randomUUID(),
    name: 'alert.acknowledge',
    args,
    madeAt: new Date().toISOString(),
    quiet: 0,
  };
  const { end } = await send(userId, [entry]);
  if (end === 'idle' || end === 'done') return notification.close();
  await self.registration.sync?.register(syncTag).catch(() => undefined);
  const { title, tag } = notification;
  await self.registration.showNotification(title, {
    ...images,
    tag,
    body: t('push.acknowledgedHere'),
    data: { ...notification.data, acknowledges: undefined },
  });
}
