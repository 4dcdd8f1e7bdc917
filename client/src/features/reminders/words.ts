import { t, voice } from '@kith/shared/messages/translate';
import { isDaily, parseRecurrence, type Span, weekdaysIn } from '@kith/shared/reminders/recurrence';
import type { Timing } from '@kith/shared/reminders/timing';
import { formatDate, listOf } from '../../ui/format.ts';
import { formatClockTime } from '../../ui/zoned-format.ts';

export const mondayFirst = [1, 2, 3, 4, 5, 6, 0];

/** 1 January 2023 was a Sunday. */
export const weekdayName = (weekday: number): string =>
  new Date(2023, 0, 1 + weekday).toLocaleDateString(voice().locale, { weekday: 'short' });

function fixedText(days: Span[], time: string): string {
  const spans = days.map(([from, to]) => (from === to ? String(from) : t('recurrence.span', { from, to })));
  const count = days.reduce((sum, [from, to]) => sum + to - from + 1, 0);
  return t('recurrence.onDays', { count, days: listOf(spans), time });
}

/** Such as "Tue and Thu at 08:30". */
export function patternText({ type, recurrence }: Timing, preferredTime: string | null = null): string {
  const parsed = parseRecurrence(type, recurrence);
  if (!parsed.ok) return recurrence;
  const time = formatClockTime(preferredTime ?? parsed.time);
  if (isDaily(type, parsed.days)) return t('recurrence.daily', { time });
  if (type === 'fixed') return fixedText(parsed.days, time);
  const weekdays = mondayFirst.filter((weekday) => weekdaysIn(parsed.days).includes(weekday));
  return t('recurrence.weekly', { days: listOf(weekdays.map(weekdayName)), time });
}

/** All of it, so that two timings that differ never read alike. */
export function timingText(timing: Timing): string {
  const { type, startsOn, delayDays, ends, endsAfterDays } = timing;
  return [
    patternText(timing),
    t(type === 'fixed' ? 'recurrence.dayZero' : 'recurrence.from', { date: formatDate(startsOn) }),
    delayDays > 0 && t('recurrence.afterDelay', { count: delayDays }),
    ends !== null && t('recurrence.forTimes', { count: ends }),
    endsAfterDays !== null && t('recurrence.forDays', { count: endsAfterDays }),
  ]
    .filter(Boolean)
    .join(', ');
}
