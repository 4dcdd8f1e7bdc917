import { t } from '@kith/shared/messages/translate';
import { Blockage, withoutVisit } from '@kith/shared/model/dependencies';
import { type PushResult, pushLimits } from '@kith/shared/model/push';
import { type Api, failureOf } from '../network/api.ts';
import { type Entry, isPastKeeping, refuse } from './entry.ts';
import { heldEntries } from './hold.ts';
import { nextRound, slowLane } from './lanes.ts';
import type { Outbox } from './outbox.ts';

export interface Drain {
  outbox: Outbox;
  userId: string;
  api: Api;
  clock(): Date;
  /** Leaves the slow lane for another drain, where someone is waiting for this one to end. */
  liveOnly?: boolean;
  onProgress?(progress: { done: number; total: number }): void;
}

export interface DrainReport {
  /** These two leave out bookkeeping. */
  sent: number;
  refused: number;
  /** `idle` made no request. `later` reached the server, which asked for some entries again. */
  end: 'idle' | 'done' | 'later' | 'unreachable' | 'signInAgain';
  /** How long the server asked to be left alone. */
  waitMs?: number;
}

/** Well under the server's limit, so that a batch can finish on a weak signal. */
const batchCharacters = 400_000;

function* batches(entries: Entry[], waiting: Blockage): Generator<Entry[]> {
  let batch: Entry[] = [];
  let size = 0;
  for (const entry of entries) {
    if (batch.length === pushLimits.mutations || size > batchCharacters) {
      yield batch;
      [batch, size] = [[], 0];
    }
    if (waiting.blocks(entry.alerts ? withoutVisit(entry.args) : entry.args)) {
      waiting.add(entry.args);
    } else {
      batch.push(entry);
      size += JSON.stringify(entry.args).length;
    }
  }
  if (batch.length > 0) yield batch;
}

function afterAnswer(entry: Entry, result: PushResult | undefined, now: Date): Entry | null {
  // The entry's receipt may have come down the feed first.
  if (entry.state !== 'waiting' || !result) return entry;
  if (result.outcome === 'applied') {
    return isPastKeeping(entry, now)
      ? null
      : { ...entry, state: 'sent', reason: undefined, sentAt: entry.sentAt ?? now.toISOString() };
  }
  const reason = { code: result.code, message: result.message };
  if (result.outcome === 'rejected') return refuse(entry, reason);
  return entry.reason?.code === reason.code ? entry : { ...entry, reason };
}

/** One round's requests. A request's answers are written to the outbox while the next is on its way. */
interface Round {
  drain: Drain;
  waiting: Blockage;
  report: DrainReport;
  keeping: Promise<void>;
}

async function keep(
  { drain, report }: Round,
  batch: Entry[],
  answers: Map<string, PushResult>,
): Promise<void> {
  await drain.outbox.update(
    batch.map(({ id }) => id),
    (entry) => afterAnswer(entry, answers.get(entry.id), drain.clock()),
  );
  for (const { id, quiet } of batch) {
    const outcome = answers.get(id)?.outcome;
    if (outcome === 'applied') report.sent += 1 - quiet;
    if (outcome === 'rejected') report.refused += 1 - quiet;
  }
}

/** A request that is turned away whole is halved until the entry at fault stands alone, and only that one waits. */
async function send(round: Round, batch: Entry[]): Promise<void> {
  const { drain, waiting, report } = round;
  let results: PushResult[];
  try {
    const mutations = batch.map(({ id, name, args, madeAt }) => ({ id, name, args, madeAt }));
    ({ results } = await drain.api.sync.push.mutate({ userId: drain.userId, mutations }));
  } catch (error) {
    const { kind } = failureOf(error);
    if (kind !== 'tooLarge' && kind !== 'malformed') throw error;
    if (batch.length > 1) {
      const middle = Math.ceil(batch.length / 2);
      for (const half of [batch.slice(0, middle), batch.slice(middle)]) {
        for (const part of batches(half, waiting)) await send(round, part);
      }
      return;
    }
    results = batch.map(({ id }) => ({
      id,
      outcome: 'retry',
      code: 'serverFault',
      message: t('retry.turnedAway'),
    }));
  }

  const answers = new Map(results.map((result) => [result.id, result]));
  for (const { id, args } of batch) {
    const answer = answers.get(id);
    if (answer && answer.outcome !== 'retry') continue;
    waiting.add(args, answer?.code);
    report.end = 'later';
  }
  await round.keeping;
  round.keeping = keep(round, batch, answers);
  // A failure is thrown where it is next waited for.
  round.keeping.catch(() => undefined);
}

/** The bulk entries among those that were read before are not read again, since they are large and never change. */
async function readWaiting(outbox: Outbox, before: Entry[]): Promise<Entry[]> {
  const bulk = new Map(before.filter((entry) => entry.bulk).map((entry) => [entry.id, entry]));
  if (bulk.size === 0) return outbox.list('waiting');
  const ids = [...(await outbox.unconfirmed())].flatMap(([id, state]) => (state === 'waiting' ? [id] : []));
  const others = await outbox.get(ids.filter((id) => !bulk.has(id)));
  return [...ids.flatMap((id) => bulk.get(id) ?? []), ...others]
    .filter(({ state }) => state === 'waiting')
    .sort((a, b) => a.seq - b.seq);
}

/**
 * Sends what is waiting, in order but with the slow lane last. Every entry is tried once, unless it
 * depends on one that has to wait. Nothing is dropped for failing, and running two drains at once does no harm.
 */
export async function drainOutbox(drain: Drain): Promise<DrainReport> {
  const report: DrainReport = { sent: 0, refused: 0, end: 'idle' };
  const tried = new Set<string>();
  const waiting = new Blockage();
  let queued: Entry[] = [];
  for (;;) {
    queued = await readWaiting(drain.outbox, queued);
    const slow = slowLane(queued);
    const held = heldEntries(queued, drain.clock());
    const due = queued.filter(
      (entry) => !held.has(entry) && !tried.has(entry.id) && !(drain.liveOnly && slow.has(entry)),
    );
    if (due.length === 0) return report;
    if (report.end === 'idle') report.end = 'done';
    let done = tried.size;
    const total = done + due.length;
    const entries = nextRound(due, slow);
    for (const { id } of entries) tried.add(id);

    const round = { drain, waiting, report, keeping: Promise.resolve() };
    try {
      for (const batch of batches(entries, waiting)) {
        drain.onProgress?.({ done, total });
        await send(round, batch);
        done += batch.length;
      }
      await round.keeping;
    } catch (error) {
      await Promise.allSettled([round.keeping]);
      const failure = failureOf(error);
      if (failure.kind === 'tryLater') return { ...report, end: 'later', waitMs: failure.waitMs };
      const { kind } = failure;
      return { ...report, end: kind === 'signInAgain' || kind === 'unreachable' ? kind : 'later' };
    }
  }
}
