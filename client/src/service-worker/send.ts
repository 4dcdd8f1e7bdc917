import { t } from '@kith/shared/messages/translate';
import { readCurrentAccount } from '../device/current-account.ts';
import { sendFilesInTurn } from '../files/send-files.ts';
import { Shelf } from '../files/shelf.ts';
import { waitFor, waitIn } from '../files/waits.ts';
import { createApi } from '../network/api.ts';
import type { DrainReport } from '../outbox/drain.ts';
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

/** An open page sends them itself. Its last word on the battery and on saving data holds here, where less can be seen. */
async function sendWaitingFiles(userId: string): Promise<Pick<DrainReport, 'end'>> {
  const pages = await self.clients.matchAll({ type: 'window' });
  if (pages.some(({ visibilityState }) => visibilityState === 'visible')) return { end: 'idle' };
  const outbox = new Outbox(userId, () => undefined);
  return sendFilesInTurn({
    shelf: new Shelf(userId),
    outbox,
    link: { origin: self.location.origin, fetch: (input, init) => fetch(input, init) },
    entriesFirst: () => send(userId, []),
    async waitOf({ reason }) {
      const said = waitIn(reason?.code);
      return said && said !== 'slow' ? said : waitFor({ network: navigator.connection });
    },
  }).finally(() => outbox.close());
}

/** Failing tells the browser to try again later. */
export async function drain(): Promise<void> {
  const userId = await readCurrentAccount();
  if (!userId) return;
  const { end } = await send(userId, []);
  const ends = end === 'unreachable' ? [end] : [end, (await sendWaitingFiles(userId)).end];
  if (ends.includes('unreachable') || ends.includes('later'))
    throw new Error('Some entries or files are still waiting');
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
