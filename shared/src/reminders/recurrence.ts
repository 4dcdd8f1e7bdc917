export const recurrenceTypes = ['rolling', 'fixed'] as const;
export type RecurrenceType = (typeof recurrenceTypes)[number];

export const lastFixedDay = 999_999;

/** Both ends are included. */
export type Span = [from: number, to: number];

export interface Recurrence {
  /** `HH:mm`. */
  time: string;
  /** Sorted, and no two touch. Weekdays from 0 (Sunday) to 6 if `rolling`, and days since the start if `fixed`. */
  days: Span[];
}

/** Each has a message, `recurrence.problem.<problem>`, that says what is allowed. */
export type RecurrenceProblem = 'fields' | 'time' | 'dayAndMonth' | RecurrenceType;
export type Parsed = ({ ok: true } & Recurrence) | { ok: false; problem: RecurrenceProblem };

const upTo = (max: number, digits = ''): number | undefined =>
  /^\d+$/.test(digits) && Number(digits) <= max ? Number(digits) : undefined;

function spanOf(part: string, max: number): Span | undefined {
  const [first, last = first, ...rest] = part.split('-');
  const [from, to] = [upTo(max, first), upTo(max, last)];
  return from !== undefined && to !== undefined && from <= to && rest.length === 0 ? [from, to] : undefined;
}

export function joined(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const [from, to] of [...spans].sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

function withSundayAsZero([from, to]: Span): Span[] {
  if (to < 7) return [[from, to]];
  const sunday: Span = [0, 0];
  return from < 7 ? [sunday, [from, 6]] : [sunday];
}

const tight = (text: string): string =>
  text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/ ?([,-]) ?/g, '$1');

/** Reads the fifth field. */
function parseDays(type: RecurrenceType, text: string): Span[] | undefined {
  const field = tight(text);
  if (field === '*') return [[0, type === 'rolling' ? 6 : lastFixedDay]];
  const spans = field.split(',').map((part) => spanOf(part, type === 'rolling' ? 7 : lastFixedDay));
  if (!spans.every((span) => span !== undefined)) return undefined;
  return joined(type === 'rolling' ? spans.flatMap(withSundayAsZero) : spans);
}

export function parseRecurrence(type: RecurrenceType, text: string): Parsed {
  const fields = tight(text).split(' ');
  if (fields.length !== 5) return { ok: false, problem: 'fields' };
  const [minute, hour] = [upTo(59, fields[0]), upTo(23, fields[1])];
  if (minute === undefined || hour === undefined) return { ok: false, problem: 'time' };
  if (fields[2] !== '*' || fields[3] !== '*') return { ok: false, problem: 'dayAndMonth' };
  const days = parseDays(type, fields[4] ?? '');
  if (!days) return { ok: false, problem: type };
  return { ok: true, time: [hour, minute].map((part) => String(part).padStart(2, '0')).join(':'), days };
}

const holds = (days: Span[], day: number): boolean => days.some(([from, to]) => from <= day && day <= to);

export const weekdaysIn = (days: Span[]): number[] => [0, 1, 2, 3, 4, 5, 6].filter((day) => holds(days, day));

export function isDaily(type: RecurrenceType, days: Span[]): boolean {
  return days[0]?.[0] === 0 && days[0][1] === (type === 'rolling' ? 6 : lastFixedDay);
}

export function writeDays(type: RecurrenceType, days: Span[]): string {
  if (isDaily(type, days)) return '*';
  return days.map(([from, to]) => (from === to ? from : `${from}-${to}`)).join(',');
}

/** The text form of a time (`HH:mm`) and a fifth field. */
export function writeRecurrence(time: string, days: string): string {
  return `${Number(time.slice(3))} ${Number(time.slice(0, 2))} * * ${days}`;
}
