import * as z from 'zod/mini';
import type { Phrase } from '../alerts/entities.ts';
import { notImported } from '../import/provenance.ts';
import { believedTime } from '../model/arrival.ts';
import { deriveId } from '../model/derive-id.ts';
import { recordArgs } from '../model/edit-mutations.ts';
import { wholeNumber } from '../model/fields.ts';
import type { Transaction } from '../model/transaction.ts';
import { hourMs, later, laterOf, minuteMs } from '../model/zoned-time.ts';
import { type Person, shortName } from '../people/entities.ts';
import { defineVisitMutation, visitArg } from '../visits/in-visit.ts';
import { assessmentSpanMs, placeOf, recheckMinutes, timeOf } from './assessment.ts';
import { callsForKetones, isLow } from './classify.ts';
import { type GlucoseReading, glucoseReading, type Recheck, recheck } from './entities.ts';

/** A reading entered this long after it was taken is history, and starts no timer. */
const historyAfterMs = hourMs;

type Wanted = Pick<Recheck, 'id' | 'personId' | 'glucoseReadingId' | 'afterLow' | 'startedAt' | 'dueAt'>;

/** When the user acted, which is earlier than the server heard of it if they were offline. */
const actedAt = (tx: Transaction): string => believedTime(tx.occasion.madeAt, tx.stamp);

function end(tx: Transaction, { id }: { id: string }, endedAs: Recheck['endedAs']): Promise<void> {
  return tx.update(recheck, id, {
    endedAs,
    endedAt: actedAt(tx),
    endedByName: tx.actor.name,
    nextDueAt: null,
  });
}

/** Nothing postpones the recheck after a low. Otherwise the one that was started last stands. */
export function outranks(pending: Wanted, wanted: Pick<Wanted, 'afterLow' | 'startedAt' | 'dueAt'>): boolean {
  return pending.afterLow
    ? pending.dueAt <= wanted.dueAt
    : !wanted.afterLow && pending.startedAt > wanted.startedAt;
}

/** Whether a reading newer than the one that started it, or than its start by hand, is on record. */
async function isRechecked(tx: Transaction, { startedAt, glucoseReadingId }: Wanted): Promise<boolean> {
  const readings = await tx.list(glucoseReading, notImported, startedAt);
  const own = readings.find(({ id }) => id === glucoseReadingId);
  return readings.some(
    (reading) => reading !== own && (own ? placeOf(reading) > placeOf(own) : timeOf(reading) > startedAt),
  );
}

/** Sets a stored timer running, unless a reading or the pending timer stands in its way. */
async function run(tx: Transaction, wanted: Wanted): Promise<void> {
  const [pending] = await tx.list(recheck, { endedAs: null });
  if (await isRechecked(tx, wanted)) return end(tx, wanted, 'rechecked');
  if (pending && outranks(pending, wanted)) return end(tx, wanted, 'replaced');
  if (pending) await end(tx, pending, 'replaced');
  const { dueAt } = wanted;
  await tx.update(recheck, wanted.id, {
    dueAt,
    nextDueAt: dueAt,
    endedAs: null,
    endedAt: null,
    endedByName: null,
  });
  if (!pending?.afterLow || wanted.afterLow) return;
  // It is still the recheck of that low, only sooner.
  const { afterLow, startedAt, glucoseReadingId } = pending;
  await tx.update(recheck, wanted.id, { afterLow, startedAt, glucoseReadingId });
}

/** A timer that loses is stored too, as ended, so that the device that made it finds it. */
async function start(tx: Transaction, wanted: Wanted): Promise<void> {
  await tx.create(recheck, {
    ...wanted,
    nextDueAt: null,
    endedAs: 'replaced',
    endedAt: null,
    endedByName: null,
    ...tx.stamp,
  });
  await run(tx, wanted);
}

export async function endIfRechecked(tx: Transaction): Promise<void> {
  for (const pending of await tx.list(recheck, { endedAs: null }))
    if (await isRechecked(tx, pending)) await end(tx, pending, 'rechecked');
}

/** A recheck that is deleted, or turns out to be older than what it rechecked, was none. The timer runs again. */
export async function resumeIfNotRechecked(tx: Transaction): Promise<void> {
  const ended = await tx.list(recheck, { endedAs: 'rechecked' }, later(actedAt(tx), -assessmentSpanMs));
  const [last] = ended.sort((a, b) => b.startedAt.localeCompare(a.startedAt));
  if (last && !(await isRechecked(tx, last)))
    await run(tx, { ...last, dueAt: laterOf(last.dueAt, actedAt(tx)) });
}

/** A low or a high starts its own timer, so that the recheck never depends on another tap. Raised ketones alert instead. */
export async function startRecheckAfter(tx: Transaction, reading: GlucoseReading): Promise<void> {
  const afterLow = isLow(reading);
  if (!afterLow && !(callsForKetones(reading) && (reading.ketoneBand ?? 'normal') === 'normal')) return;
  const [taken, acted] = [timeOf(reading), actedAt(tx)];
  const id = deriveId('recheck', reading.id, afterLow ? 'low' : 'high');
  if (acted > later(taken, historyAfterMs) || (await tx.find(recheck, id))) return;
  const dueAt = laterOf(later(taken, recheckMinutes[afterLow ? 'afterLow' : 'afterHigh'] * minuteMs), acted);
  await start(tx, {
    id,
    personId: reading.personId,
    glucoseReadingId: reading.id,
    afterLow,
    startedAt: taken,
    dueAt,
  });
}

/** The device and the server ring with the same words under the same name, so a phone shows one notification. */
export function ringOf(
  { id, afterLow }: Recheck,
  person: Person,
): { occurrence: string } & Record<'title' | 'body', Phrase> {
  const title = { key: 'recheck.dueTitle', params: { person: shortName(person) } };
  return {
    occurrence: `ring/${id}`,
    title,
    body: { key: afterLow ? 'recheck.dueAfterLow' : 'recheck.dueOther', params: {} },
  };
}

export const startRecheck = defineVisitMutation({
  name: 'recheck.start',
  args: z.object({
    ...recordArgs,
    ...visitArg,
    minutes: wholeNumber(recheckMinutes.min, recheckMinutes.max),
  }),
  permission: 'recordReadings',
  creates: recheck,
  effect(tx, { minutes, ...ids }) {
    const startedAt = actedAt(tx);
    const dueAt = later(startedAt, minutes * minuteMs);
    return start(tx, { ...ids, glucoseReadingId: null, afterLow: false, startedAt, dueAt });
  },
});

/** It names one timer, so a cancel that arrives late never ends a newer one. */
export const cancelRecheck = defineVisitMutation({
  name: 'recheck.cancel',
  args: z.object({ ...recordArgs, ...visitArg }),
  permission: 'recordReadings',
  target: recheck,
  async effect(tx, { id }) {
    if ((await tx.get(recheck, id)).endedAs === null) await end(tx, { id }, 'cancelled');
  },
});
