import { believedTime } from '../model/arrival.ts';
import { apartMs, dayMs, hourMs, later, laterOf } from '../model/zoned-time.ts';
import { type Dose, longestHours } from './entities.ts';
import { leastGapAt, type Planned, type Slot, slotInstant, slotsBetween } from './schedule.ts';

export type Logged = Pick<Dose, 'id' | 'status' | 'slot' | 'takenAt' | 'receivedAt'>;

/** No dose further than this from another can clash with it. */
export const clashReachMs = longestHours * hourMs + dayMs;

export const timeOf = (dose: Logged): string => believedTime(dose.takenAt, dose);

/** The same whichever of the two comes first, so that the order of arrival decides nothing. */
export function clashes(medicine: Planned, a: Logged, b: Logged): boolean {
  if (a.id === b.id || a.status !== 'given' || b.status !== 'given') return false;
  if (a.slot !== null && a.slot === b.slot) return true;
  // Two that arrived together came from one clock, so even a wrong one spaces them truly.
  const [one, other] = a.receivedAt === b.receivedAt ? [a.takenAt, b.takenAt] : [timeOf(a), timeOf(b)];
  return apartMs(one, other) < leastGapAt(medicine, laterOf(one, other));
}

/** The doses of one medicine that `dose` would double, nearest first. */
export function clashesWith<D extends Logged>(medicine: Planned, dose: Logged, others: D[]): D[] {
  const distance = (other: D): number => apartMs(timeOf(dose), timeOf(other));
  return others
    .filter((other) => clashes(medicine, dose, other))
    .sort((a, b) => distance(a) - distance(b) || a.id.localeCompare(b.id));
}

export function lastGiven<D extends Logged>(doses: D[]): D | undefined {
  return doses
    .filter(({ status }) => status === 'given')
    .sort((a, b) => timeOf(b).localeCompare(timeOf(a)))[0];
}

export function nearest<S extends Slot>(slots: S[], instant: string): S | undefined {
  return slots.toSorted((a, b) => apartMs(a.at, instant) - apartMs(b.at, instant))[0];
}

export interface Scheduled<D = Logged> extends Slot {
  /** What was logged for it. A dose that was given outweighs a log that says it was not. */
  dose: D | undefined;
}

/**
 * One medicine's slots in a span, each with its dose. A dose that names none of them still answers
 * for the nearest open one: if it was given within the least gap of it, or was logged for another
 * time of that day, as by a phone that had not heard of a new schedule.
 */
export function scheduledDoses<D extends Logged>(
  medicine: Planned,
  doses: D[],
  timeZone: string,
  from: string,
  before: string,
): Scheduled<D>[] {
  // The margin lets a dose near either end find its own slot, and not one inside the span.
  const [start, end] = [later(from, -dayMs), later(before, dayMs)];
  const slots = slotsBetween(medicine, timeZone, start, end).map(
    (slot): Scheduled<D> => ({ ...slot, dose: undefined }),
  );
  const byKey = new Map(slots.map((slot) => [slot.key, slot]));
  const givenFirst = doses.toSorted(
    (a, b) =>
      Number(b.status === 'given') - Number(a.status === 'given') || timeOf(a).localeCompare(timeOf(b)),
  );
  const strays = new Map<string, D>();
  for (const dose of givenFirst) {
    const slot = byKey.get(dose.slot ?? '');
    if (slot) slot.dose ??= dose;
    else if (!strays.has(dose.slot ?? dose.id)) strays.set(dose.slot ?? dose.id, dose);
  }
  for (const dose of strays.values()) {
    const meant = dose.slot === null ? timeOf(dose) : slotInstant(dose.slot, timeZone);
    if (meant < start || meant >= end) continue;
    const date = dose.slot?.endsWith('Z') ? undefined : dose.slot?.slice(0, 10);
    const fits = ({ key, at }: Slot): boolean =>
      key.slice(0, 10) === date ||
      (dose.status === 'given' && apartMs(at, timeOf(dose)) < leastGapAt(medicine, at));
    const slot = nearest(
      slots.filter((one) => !one.dose && fits(one)),
      meant,
    );
    if (slot) slot.dose = dose;
  }
  return slots.filter(({ at }) => at >= from && at < before);
}

const dueBeforeMs = hourMs;
export const dueAfterMs = 2 * hourMs;

/** Where a slot with no dose stands. The least gap narrows the window, so that two are never due at once. */
export function standing(medicine: Planned, { at }: Slot, now: string): 'upcoming' | 'due' | 'unrecorded' {
  const gap = leastGapAt(medicine, at);
  if (now < later(at, -Math.min(dueBeforeMs, gap))) return 'upcoming';
  return now < later(at, Math.min(dueAfterMs, gap)) ? 'due' : 'unrecorded';
}
