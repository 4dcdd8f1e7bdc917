import type { Dose, Medicine } from '../medicines/entities.ts';
import { isOver } from '../medicines/schedule.ts';
import { addDays, dateIn, dayMs, daysBetween, earlierOf, later } from '../model/zoned-time.ts';
import type { Supply } from './entities.ts';

const veryLowUnderDays = 15;
const lowUnderDays = 30;
export const leadDays = 7;
const habitDays = 30;
const furthestDays = 3_650;
const daysIn = { day: 1, week: 7, month: 365.25 / 12, year: 365.25 };

type Stocked = Pick<Supply, 'stock' | 'restocks' | 'usage'>;

export interface Circumstances {
  now: string;
  timeZone: string;
  /** For a supply that doses draw down: its medicine unless that is deleted, and its doses from `dosesFrom` on. */
  medicine?: Pick<Medicine, 'schedule' | 'startsOn' | 'endsOn' | 'stoppedOn'>;
  doses?: Pick<Dose, 'status' | 'takenAt'>[];
}

export type Outlook = { left: number } & (
  | { level: 'veryLow' | 'low' | 'enough'; daysLeft: number; reorderOn: string }
  /** Nothing is using it up, or it outlasts its medicine's last day. */
  | { level: 'idle' | 'coversCourse' }
);

export const runsLow = ({ level }: Outlook): boolean => level === 'veryLow' || level === 'low';

export function dosesFrom({ stock }: Stocked, now: string): string {
  return earlierOf(stock.at, later(now, -habitDays * dayMs));
}

/** Sums of tenths are not exact, and 14.9999 days would be the wrong colour. */
const tidy = (value: number): number => Math.round(value * 1e6) / 1e6;

function givenBetween({ doses = [] }: Circumstances, after: string, upTo?: string): number {
  return doses.filter(
    ({ status, takenAt }) => status === 'given' && takenAt > after && takenAt <= (upTo ?? takenAt),
  ).length;
}

/** An empty shelf owes nothing: use while there was none is not taken from the next restock. */
function whatIsLeft({ stock, restocks, usage }: Stocked, circumstances: Circumstances): number {
  // Whole days, so that a count reads back as it was typed until a day has passed.
  const daysTo = (instant: string): number => Math.max(0, Math.floor(daysBetween(stock.at, instant)));
  const used = (after: string, upTo?: string): number =>
    usage.amount *
    (usage.kind === 'doses'
      ? givenBetween(circumstances, after, upTo)
      : Math.max(0, daysTo(upTo ?? circumstances.now) - daysTo(after)) / daysIn[usage.per]);

  let { quantity: left, at: since } = stock;
  for (const { quantity, at } of restocks.toSorted((a, b) => a.at.localeCompare(b.at))) {
    if (at <= stock.at) continue;
    left = Math.max(0, left - used(since, at)) + quantity;
    since = at;
  }
  return tidy(Math.max(0, left - used(since)));
}

function usedPerDay({ usage }: Stocked, circumstances: Circumstances, today: string): number {
  if (usage.kind === 'rate') return usage.amount / daysIn[usage.per];
  const { medicine, now } = circumstances;
  if (!medicine || isOver(medicine, today)) return 0;
  const { schedule } = medicine;
  if (schedule.kind === 'times') return usage.amount * schedule.times.length;
  if (schedule.kind === 'interval') return (usage.amount * 24) / schedule.everyHours;
  const days = Math.min(habitDays, Math.max(1, daysBetween(medicine.startsOn, today) + 1));
  return (usage.amount * givenBetween(circumstances, later(now, -habitDays * dayMs))) / days;
}

export function outlookOf(supply: Stocked, circumstances: Circumstances): Outlook {
  const today = dateIn(circumstances.timeZone, circumstances.now);
  const medicine = supply.usage.kind === 'doses' ? circumstances.medicine : undefined;
  const left = whatIsLeft(supply, circumstances);
  const perDay = usedPerDay(supply, circumstances, today);
  // Having none of a medicine that may be needed is low, however rarely it is taken.
  const wanted = left === 0 && medicine !== undefined && !isOver(medicine, today);
  if (perDay === 0 && !wanted) return { left, level: 'idle' };

  const waitDays = medicine ? Math.max(0, daysBetween(today, medicine.startsOn)) : 0;
  const daysLeft = Math.min(furthestDays, waitDays + (left === 0 ? 0 : Math.floor(tidy(left / perDay))));
  if (medicine?.endsOn && daysLeft > daysBetween(today, medicine.endsOn))
    return { left, level: 'coversCourse' };
  const level = daysLeft < veryLowUnderDays ? 'veryLow' : daysLeft < lowUnderDays ? 'low' : 'enough';
  return { left, level, daysLeft, reorderOn: addDays(today, daysLeft - leadDays) };
}
