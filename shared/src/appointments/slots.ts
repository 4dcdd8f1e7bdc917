import { addDays, dateIn, instantAt, later, minuteMs } from '../model/zoned-time.ts';
import type { Appointment, Availability, TakenSlot } from './entities.ts';

export type Slot = Pick<
  Appointment,
  'clinicianId' | 'clinicianName' | 'facilityId' | 'timeZone' | 'startsAt' | 'endsAt'
>;
export type SlotChoice = Pick<Slot, 'clinicianId' | 'facilityId' | 'startsAt'>;
type Span = Omit<TakenSlot, 'id'>;

export const choiceOf = ({ clinicianId, facilityId, startsAt }: SlotChoice): SlotChoice => ({
  clinicianId,
  facilityId,
  startsAt,
});

export const isSameSlot = (a: SlotChoice, b: SlotChoice): boolean =>
  a.clinicianId === b.clinicianId && a.facilityId === b.facilityId && a.startsAt === b.startsAt;

export const overlap = (a: Span, b: Span): boolean =>
  a.clinicianId === b.clinicianId && a.startsAt < b.endsAt && b.startsAt < a.endsAt;

function isOpenOn({ withdrawnAt, weekdays, startsOn, endsOn, daysOff }: Availability, date: string): boolean {
  const inForce = withdrawnAt === null && date >= (startsOn ?? date) && date <= (endsOn ?? date);
  return inForce && weekdays.includes(new Date(date).getUTCDay()) && !daysOff.includes(date);
}

/**
 * The hours open and close by the wall clock, and the slots between run in elapsed time. So on a day when
 * the clock changes they keep their length, and neither overlap nor leave a gap.
 */
export function slotsOn(hours: Availability, date: string): Slot[] {
  if (!isOpenOn(hours, date)) return [];
  const { clinicianId, clinicianName, facilityId, timeZone } = hours;
  const [opens, closes] = [instantAt(timeZone, date, hours.opens), instantAt(timeZone, date, hours.closes)];
  const lengthMs = hours.slotMinutes * minuteMs;
  const length = Math.floor((Date.parse(closes) - Date.parse(opens)) / lengthMs);
  return Array.from({ length }, (_, index) => ({
    clinicianId,
    clinicianName,
    facilityId,
    timeZone,
    startsAt: later(opens, index * lengthMs),
    endsAt: later(opens, (index + 1) * lengthMs),
  }));
}

export function findSlot(published: Availability[], choice: SlotChoice): Slot | undefined {
  return published
    .toSorted((a, b) => a.id.localeCompare(b.id))
    .flatMap((hours) => slotsOn(hours, dateIn(hours.timeZone, choice.startsAt)))
    .find((slot) => isSameSlot(slot, choice));
}

/** The slots of one date, on their own calendars, that have not ended and that nothing taken overlaps. In order. */
export function freeSlotsOn(published: Availability[], taken: Span[], date: string, now: string): Slot[] {
  const [first, last] = [addDays(date, -2), addDays(date, 2)];
  const near = taken.filter(({ startsAt }) => startsAt > first && startsAt < last);
  const free = published
    .flatMap((hours) => slotsOn(hours, date))
    .filter((slot) => slot.endsAt > now && !near.some((other) => overlap(slot, other)));
  return free.sort((a, b) => a.startsAt.localeCompare(b.startsAt));
}

export interface FreeDay {
  date: string;
  slots: Slot[];
}

const searchedDays = 366;

/** The dates that have a free slot, from `from` on and for a year at most. */
export function* freeDays(
  published: Availability[],
  taken: Span[],
  from: string,
  now: string,
): Generator<FreeDay> {
  for (let day = 0; day < searchedDays; day += 1) {
    const date = addDays(from, day);
    const slots = freeSlotsOn(published, taken, date, now);
    if (slots.length > 0) yield { date, slots };
  }
}

/** What to offer in place of a slot: the nearest in time at its facility, with its clinician while they have any. */
export function slotsInstead(
  published: Availability[],
  taken: Span[],
  wanted: SlotChoice,
  now: string,
  count: number,
): Slot[] {
  const there = published.filter(({ facilityId }) => facilityId === wanted.facilityId);
  const theirs = there.filter(({ clinicianId }) => clinicianId === wanted.clinicianId);
  const distance = ({ startsAt }: Slot): number =>
    Math.abs(Date.parse(startsAt) - Date.parse(wanted.startsAt));
  // The day before, since a place's date can be behind UTC's.
  const from = addDays((wanted.startsAt > now ? wanted.startsAt : now).slice(0, 10), -1);
  for (const hours of [theirs, there]) {
    const found: Slot[] = [];
    for (const { date, slots } of freeDays(hours, taken, from, now)) {
      found.push(...slots.filter((slot) => slot.startsAt > now && !isSameSlot(slot, wanted)));
      if (found.length >= count && date > addDays(from, 1)) break;
    }
    const nearest = found.sort((a, b) => distance(a) - distance(b)).slice(0, count);
    if (nearest.length > 0) return nearest.sort((a, b) => a.startsAt.localeCompare(b.startsAt));
  }
  return [];
}
