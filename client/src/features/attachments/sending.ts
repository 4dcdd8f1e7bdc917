import { device } from '../../device/device.ts';
import { Store } from '../../device/store.ts';
import { sendFilesInTurn } from '../../files/send-files.ts';
import { Shelf } from '../../files/shelf.ts';
import { askProgress, type Link } from '../../files/upload.ts';
import { readBattery, waitFor } from '../../files/waits.ts';
import { Sender } from '../../outbox/sender.ts';
import { askForBackgroundSync } from '../../service-worker/background-sync.ts';

export const shelf = (): Shelf => new Shelf(device().account.id);

export const underWay = new Store<{ id: string; received: number } | undefined>(undefined);

const link: Link = { origin: location.origin, fetch: (input, init) => fetch(input, init) };

/** Apart from the entries' own, so that neither's pauses are the other's. */
export const fileSender = new Sender(async () => {
  const report = await sendFilesInTurn({
    shelf: shelf(),
    outbox: device().outbox,
    link,
    entriesFirst: () => device().send(),
    waitOf: async () =>
      waitFor({
        network: navigator.connection,
        battery: await readBattery(),
        poor: device().connection.get() === 'poor',
      }),
    onProgress: (id, received) => underWay.set({ id, received }),
  }).finally(() => underWay.set(undefined));
  if (report.end === 'unreachable') askForBackgroundSync();
  return report;
});

/** It is for the files that wait now. A later one waits again. */
export async function sendNow(): Promise<void> {
  await shelf().update((file) =>
    file.state === 'waiting' ? { ...file, hurried: true, reason: undefined } : file,
  );
  await fileSender.send();
}

export async function retry(id: string): Promise<void> {
  await shelf().update(
    (file) => (file.state === 'refused' ? { ...file, state: 'waiting', reason: undefined } : file),
    id,
  );
  await fileSender.send();
}

/** Queues again those of these that the cache has and the server lacks, as after a restore. The feed may only be behind. */
export async function sendAgainIfLost(ids: string[]): Promise<void> {
  for (const { id, state, held } of await shelf().list()) {
    if (state !== 'kept' || !held.file || !ids.includes(id)) continue;
    const answer = await askProgress(link, id);
    if (!('end' in answer) && !answer.arrived)
      await shelf().update((file) => ({ ...file, state: 'waiting' }), id);
  }
}
