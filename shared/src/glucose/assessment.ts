import { believedTime } from '../model/arrival.ts';
import { hourMs, later, minuteMs } from '../model/zoned-time.ts';
import type { Person } from '../people/entities.ts';
import { callsForKetones, isLow } from './classify.ts';
import type { GlucoseReading, Recheck, Treatment } from './entities.ts';

/**
 * An assessment is not stored. It is worked out from the readings, the treatments and the timer,
 * so any device can go on with it, and a late entry or a correction cannot leave it stuck.
 */

export const recheckMinutes = { afterLow: 15, afterHigh: 120, min: 1, max: 480 } as const;
const treatmentsBeforeAlert = 2;

/** How far back an assessment looks. */
export const assessmentSpanMs = 4 * hourMs;

/** A low is often treated first and measured after. */
const treatedBeforeMs = 30 * minuteMs;

export const timeOf = (reading: GlucoseReading): string => believedTime(reading.takenAt, reading);
/** Text that sorts as the entries happened. A clock that is ahead gives several one believed time, and their own times then decide. */
export function placeOf(entry: GlucoseReading | Treatment): string {
  const own = 'takenAt' in entry ? entry.takenAt : entry.givenAt;
  return `${believedTime(own, entry)} ${own}`;
}

export function newestFirst<R extends GlucoseReading>(readings: R[]): R[] {
  return readings.toSorted(
    (a, b) => placeOf(b).localeCompare(placeOf(a)) || b.savedAt.localeCompare(a.savedAt),
  );
}

/** The treatments of the unbroken run of lows that ends in the newest reading, up to now. */
export function treatmentsOfLow<T extends Treatment>(readings: GlucoseReading[], treatments: T[]): T[] {
  const sorted = newestFirst(readings);
  const before = sorted.find((reading) => !isLow(reading));
  const first = sorted.slice(0, before && sorted.indexOf(before)).at(-1);
  if (!first) return [];
  const from = later(timeOf(first), -treatedBeforeMs);
  return treatments.filter((one) => placeOf(one) >= from && (!before || placeOf(one) > placeOf(before)));
}

/** Whether the newest reading is low although two treatments came before it. */
export function isStillLow(readings: GlucoseReading[], treatments: Treatment[]): boolean {
  const [latest] = newestFirst(readings);
  const given = treatmentsOfLow(readings, treatments).filter(
    (one) => latest && placeOf(one) < placeOf(latest),
  );
  return given.length >= treatmentsBeforeAlert;
}

export const maySkipKetones = ({ conditions }: Pick<Person, 'conditions'>): boolean =>
  conditions.includes('type2') && !conditions.includes('type1');

/** It is overdue, and alerts, this long after it was due. */
export const overdueAt = ({ dueAt, afterLow }: Pick<Recheck, 'dueAt' | 'afterLow'>): string =>
  later(dueAt, (afterLow ? 5 : 15) * minuteMs);

export type Step = 'treat' | 'testKetones' | 'getAdvice' | 'recheck';

/** What is to be done next, if anything. `readings` are the recent ones. */
export function nextStep(
  readings: GlucoseReading[],
  treatments: Treatment[],
  pending: Recheck | undefined,
): Step | undefined {
  const [latest] = newestFirst(readings);
  if (latest && isLow(latest) && pending?.afterLow)
    return treatments.some((one) => placeOf(one) >= placeOf(latest)) ? 'recheck' : 'treat';
  if (latest && callsForKetones(latest) && latest.ketones === null && !latest.ketonesSkipped)
    return 'testKetones';
  if ((latest?.ketoneBand ?? 'normal') !== 'normal') return 'getAdvice';
  return pending && 'recheck';
}
