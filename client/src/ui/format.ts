import { perLocale, t, voice } from '@kith/shared/messages/translate';
import { dayMs } from '@kith/shared/model/zoned-time';

const format = (options: Intl.DateTimeFormatOptions): (() => Intl.DateTimeFormat) =>
  perLocale((locale) => new Intl.DateTimeFormat(locale, options));
const clock = format({ timeStyle: 'short' });
const thisYear = format({ weekday: 'short', day: 'numeric', month: 'short' });
const otherYear = format({ day: 'numeric', month: 'short', year: 'numeric' });
const dayAndMonth = format({ day: 'numeric', month: 'short' });
const calendar = format({ dateStyle: 'long', timeZone: 'UTC' });
const shortCalendar = format({ dateStyle: 'medium', timeZone: 'UTC' });
const monthAndYear = format({ month: 'short', year: 'numeric', timeZone: 'UTC' });
const relative = perLocale((locale) => new Intl.RelativeTimeFormat(locale));

/** `YYYY-MM-DDTHH:mm` on this device's clock. */
export function localDateTime(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export const localDate = (time: Date): string => localDateTime(time).slice(0, 10);
export const formatTime = (instant: string): string => clock().format(new Date(instant));
export const formatShortDay = (time: number): string => dayAndMonth().format(time);
export const formatDate = (date: string): string => calendar().format(new Date(date));
export const formatShortDate = (date: string): string => shortCalendar().format(new Date(date));
export const formatMonth = (date: string): string => monthAndYear().format(new Date(date));

export function formatDay(instant: string): string {
  const [time, now] = [new Date(instant), new Date()];
  const days = (Date.parse(localDate(time)) - Date.parse(localDate(now))) / dayMs;
  if (days === 0) return t('time.today');
  if (Math.abs(days) === 1) return t(days < 0 ? 'time.yesterday' : 'time.tomorrow');
  return (time.getFullYear() === now.getFullYear() ? thisYear : otherYear)().format(time);
}

export const formatMoment = (instant: string): string =>
  t('time.moment', { day: formatDay(instant), time: formatTime(instant) });

/** A reading whose file gave a date alone is kept at noon, and that noon is never shown as its time. */
export const formatTaken = ({ takenAt, timeUnknown }: { takenAt: string; timeUnknown?: boolean }): string =>
  timeUnknown ? t('importing.dayAlone', { day: formatDay(takenAt) }) : formatMoment(takenAt);

function inLargestUnit(ms: number): [number, 'minute' | 'hour' | 'day'] {
  const minutes = Math.round(ms / 60_000);
  if (minutes < 60) return [minutes, 'minute'];
  return minutes < 23.5 * 60 ? [Math.round(minutes / 60), 'hour'] : [Math.round(minutes / 1_440), 'day'];
}

export function formatAge(instant: string, now: number): string {
  const [amount, unit] = inLargestUnit(now - Date.parse(instant));
  return amount < 1 ? t('time.justNow') : relative().format(-amount, unit);
}

export function formatSpan(ms: number): string {
  const [amount, unit] = inLargestUnit(Math.abs(ms));
  return amount.toLocaleString(voice().locale, { style: 'unit', unit, unitDisplay: 'long' });
}

/** The start of the UTC day that many days ago, so that a query's key changes once a day. */
export const daysBack = (now: number, days: number): string =>
  new Date(now - (now % dayMs) - days * dayMs).toISOString();

export function formatCountdown(ms: number): string {
  const seconds = Math.ceil(ms / 1_000);
  const pad = (part: number): string => String(Math.floor(part) % 60).padStart(2, '0');
  const minutes =
    seconds < 3_600 ? Math.floor(seconds / 60) : `${Math.floor(seconds / 3_600)}:${pad(seconds / 60)}`;
  return `${minutes}:${pad(seconds)}`;
}

export const formatNumber = (value: number): string =>
  value.toLocaleString(voice().locale, { maximumFractionDigits: 2 });

export const formatMoney = (amount: number): string =>
  amount.toLocaleString(voice().locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 });

export function formatBytes(bytes: number): string {
  return (bytes / 1e6).toLocaleString(voice().locale, {
    style: 'unit',
    unit: 'megabyte',
    maximumFractionDigits: 1,
  });
}

const lists = perLocale((locale) => new Intl.ListFormat(locale));
export const listOf = (items: string[]): string => lists().format(new Set(items));

/** To two figures, since no position is better than that. */
export function formatDistance(metres: number): string {
  const [amount, unit] = metres < 995 ? [Math.round(metres), 'meter'] : [metres / 1_000, 'kilometer'];
  return amount.toLocaleString(voice().locale, { style: 'unit', unit, maximumSignificantDigits: 2 });
}

export const formatDegrees = (degrees: number): string =>
  degrees.toLocaleString(voice().locale, { maximumFractionDigits: 5 });
