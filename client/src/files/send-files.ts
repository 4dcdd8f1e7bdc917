import { attachmentArgs } from '@kith/shared/attachments/entities';
import { t } from '@kith/shared/messages/translate';
import { subjectOf } from '@kith/shared/model/dependencies';
import { createApi } from '../network/api.ts';
import type { DrainReport } from '../outbox/drain.ts';
import type { Outbox } from '../outbox/outbox.ts';
import { filesName, type HeldFile } from './database.ts';
import type { Parts, Shelf } from './shelf.ts';
import { type Link, upload } from './upload.ts';
import type { Wait } from './waits.ts';

export interface Sending {
  shelf: Shelf;
  outbox: Outbox;
  link: Link;
  /** Sends the waiting entries. It is run before each piece, so that none is ever behind more than one. */
  entriesFirst(): Promise<unknown>;
  waitOf(file: HeldFile): Promise<Wait | undefined>;
  onProgress?(id: string, received: number): void;
}

type Outcome = Awaited<ReturnType<typeof upload>>;

/** While an entry about it or its record is still to be sent or mended, that the server lacks it means nothing. */
async function awaitsEntry(outbox: Outbox, { id, recordId }: HeldFile): Promise<boolean> {
  const unsent = await outbox.list('waiting', 'refused');
  return unsent.some(({ args }) => [id, recordId].includes(subjectOf(args) ?? ''));
}

/** The first word of a file is dropped if its record is refused, and is lost if the page closes before it is queued. */
async function announce({ shelf, outbox, link }: Sending, file: HeldFile): Promise<Outcome | undefined> {
  const [id, madeAt] = [crypto.randomUUID(), new Date(file.usedAt).toISOString()];
  const envelope = { id, name: 'attachment.add', args: attachmentArgs.parse(file), madeAt };
  await outbox.add([{ ...envelope, quiet: 1 }]);
  const answer = await createApi(link.origin, link.fetch)
    .sync.push.mutate({ userId: shelf.userId, mutations: [envelope] })
    .catch(() => undefined);
  const result = answer?.results[0];
  if (!result || result.outcome === 'retry') return { end: 'later' };
  if (result.outcome === 'applied') return undefined;
  await outbox.update([id], () => null);
  // With that id taken it is known to the server after all, unless this account can no longer see it.
  return result.code === 'idTaken'
    ? undefined
    : { end: 'refused', code: result.code, message: result.message };
}

async function sendOne(sending: Sending, { id }: HeldFile): Promise<Outcome> {
  const { shelf, outbox, link, entriesFirst, waitOf, onProgress } = sending;
  const note = (code?: string): Promise<void> =>
    shelf.update((file) => {
      if (file.state !== 'waiting' || file.reason?.code === code) return file;
      return { ...file, reason: code ? { code, message: '' } : undefined };
    }, id);

  /** It may have been discarded, or hurried, since the last piece. */
  async function cleared(): Promise<HeldFile | undefined> {
    const file = await shelf.find(id);
    if (file?.state !== 'waiting') return undefined;
    const wait = file.hurried ? undefined : await waitOf(file);
    if (wait || file.reason?.code !== 'afterEntry') await note(wait);
    return wait ? undefined : file;
  }
  const read = async (): Promise<Parts> => ({
    file: await shelf.read(id, 'file'),
    thumbnail: await shelf.read(id, 'thumbnail'),
  });
  const attempt = (): Promise<Outcome> =>
    upload(link, id, read, async (received) => {
      onProgress?.(id, received);
      await entriesFirst();
      return (await cleared()) !== undefined;
    });

  const file = await cleared();
  if (!file) return { end: 'paused' };
  const outcome = await attempt();
  if (outcome.end !== 'refused' || outcome.code !== 'notFound') return outcome;
  if (!(await awaitsEntry(outbox, file))) return (await announce(sending, file)) ?? attempt();
  await note('afterEntry');
  return { end: 'later' };
}

function settled(file: HeldFile, outcome: Outcome): HeldFile {
  if (outcome.end === 'arrived') return { ...file, state: 'kept', reason: undefined, hurried: false };
  if (outcome.end === 'lost')
    return { ...file, state: 'refused', reason: { code: 'fileDamaged', message: t('refusal.fileDamaged') } };
  if (outcome.end !== 'refused') return file;
  return { ...file, state: 'refused', reason: { code: outcome.code, message: outcome.message } };
}

/** Tries each waiting file once, the smallest first. Nothing is dropped for failing, and two at once do no harm. */
export async function sendFiles(sending: Sending): Promise<DrainReport> {
  const { shelf } = sending;
  const report: DrainReport = { sent: 0, refused: 0, end: 'idle' };
  const waiting = (await shelf.list()).filter(({ state }) => state === 'waiting');
  if (waiting.length > 0) await sending.entriesFirst();
  for (const file of waiting.sort((a, b) => a.size - b.size)) {
    const outcome = await sendOne(sending, file);
    await shelf.update((stored) => settled(stored, outcome), file.id);
    if (outcome.end === 'arrived') report.sent += 1;
    else if (outcome.end === 'refused' || outcome.end === 'lost') report.refused += 1;
    else if (outcome.end === 'later' && !outcome.waitMs) report.end = 'later';
    else if (outcome.end !== 'paused')
      return { ...report, end: outcome.end, waitMs: 'waitMs' in outcome ? outcome.waitMs : undefined };
  }
  return report;
}

/** Tabs and the service worker take turns, to save sending twice. */
export function sendFilesInTurn(sending: Sending): Promise<DrainReport> {
  return navigator.locks.request(filesName(sending.shelf.userId), { ifAvailable: true }, (lock) =>
    lock ? sendFiles(sending) : Promise.resolve<DrainReport>({ sent: 0, refused: 0, end: 'later' }),
  );
}
