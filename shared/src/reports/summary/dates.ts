import { date } from '../../model/fields.ts';
import { addDays, daysBetween } from '../../model/zoned-time.ts';
import { type Days, daysUpTo } from '../../sensor/days.ts';

const usualDays = 90;

const isDate = (text: string): boolean => date.safeParse(text).success && text < '9999';

/** The dates of an address, with the usual ones where it has none. A wrong date is never replaced by a guess. */
export function askedDays(
  asked: { from: string | null; to: string | null },
  today: string,
): Days & { problem?: 'badFrom' | 'badTo' | 'backwards' } {
  const to = asked.to ?? today;
  const from = asked.from ?? daysUpTo(isDate(to) ? to : today, usualDays).from;
  if (!isDate(from)) return { from, to, problem: 'badFrom' };
  if (!isDate(to)) return { from, to, problem: 'badTo' };
  return from > to ? { from, to, problem: 'backwards' } : { from, to };
}

export const countDays = ({ from, to }: Days): number => daysBetween(from, to) + 1;

export const ageOn = (day: string, birthDate: string): number =>
  Number(day.slice(0, 4)) - Number(birthDate.slice(0, 4)) - Number(day.slice(5) < birthDate.slice(5));

const mostTicks = 4;
const monthOf = (day: string): number => Number(day.slice(0, 4)) * 12 + Number(day.slice(5, 7)) - 1;
const pad = (number: number, length: number): string => String(number).padStart(length, '0');

/** A few evenly spaced dates for a chart's axis: days in a short range, and the firsts of months in a long one. */
export function ticksOf(days: Days): { dates: string[]; byMonth: boolean } {
  const count = countDays(days);
  const dayStep = [1, 2, 4, 7, 14, 28].find((step) => count <= step * mostTicks);
  if (dayStep) {
    const length = Math.ceil(count / dayStep);
    return {
      dates: Array.from({ length }, (_, index) => addDays(days.from, index * dayStep)),
      byMonth: false,
    };
  }
  const [first, last] = [monthOf(addDays(days.from, -1)) + 1, monthOf(days.to)];
  const least = (last - first + 1) / mostTicks;
  const step = [1, 2, 3, 6].find((months) => months >= least) ?? Math.ceil(least / 12) * 12;
  const dates: string[] = [];
  for (let month = Math.ceil(first / step) * step; month <= last; month += step)
    dates.push(`${pad(Math.floor(month / 12), 4)}-${pad((month % 12) + 1, 2)}-01`);
  return { dates, byMonth: true };
}
