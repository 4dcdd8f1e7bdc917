import { readClock } from './clock.ts';
import { readStamp } from './dates.ts';
import { doubtStrangers } from './doubts.ts';
import { measureRole, type Role, roleOf, wordsOf } from './headers.ts';
import { cellAt } from './row.ts';
import { columnOf, isDated, isSummary, type Table } from './sections.ts';
import { partNamed } from './subjects.ts';
import { isNothing, isNumber, isValue, looksLikePressure, readAmount, unitIn } from './values.ts';
import { words } from './words.ts';

export interface Field {
  column: number;
  header: string;
  /** The header's words. */
  text: string;
  /** The filled cells of the sample. */
  cells: string[];
  role: Role;
  /** The role is a guess, which the user must confirm. */
  guessed?: boolean;
}

export const mostly = (cells: string[], test: (cell: string) => unknown): boolean =>
  cells.filter(test).length > cells.length / 2;

function median({ cells }: Field): number {
  const values = cells.map((cell) => readAmount(cell)?.value).filter((value) => typeof value === 'number');
  return values.sort((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export const withRole = (fields: Field[], ...roles: Role[]): Field[] =>
  fields.filter(({ role }) => roles.includes(role));

const between = (field: Field, least: number, most: number): boolean =>
  median(field) >= least && median(field) <= most;
const isTimeOfDay = (cell: string): boolean => /:|[ap]\.?m|h/i.test(cell) && readClock(cell) !== undefined;

export const namesMeasure = (cell: string): boolean =>
  cell.length < 60 &&
  /^\D+$/.test(cell) &&
  (['glucose', 'ketone', 'pressure'].includes(roleOf(cell)) || partNamed(cell) !== undefined);

/** What the cells say overrules the header: `Time` can hold dates, and `Dia` can be a day. */
function byContent(field: Field, fields: Field[]): Role {
  const { role, cells, text } = field;
  const named = (other: Role) => fields.some((one) => one.role === other);
  if (role === 'diastolic' && text === 'dia' && between(field, 1, 31) && named('month')) return 'day';
  if (cells.length === 0 || role === 'notes') return role;
  if (role === 'unit' && cells.some(unitIn) && !cells.some(isNumber)) return role;
  if (named('value') && !cells.some(isNumber) && cells.some(namesMeasure)) return 'kind';
  if (role === 'other') return role;
  if (cells.every((cell) => /^[ap]\.?m\.?$/i.test(cell)))
    return named('time') && role !== 'time' ? 'halfOfDay' : 'kind';
  // `07.12.30` could be a date as well.
  if (role === 'time' && named('date') && mostly(cells, readClock)) return role;
  const dated = mostly(
    cells,
    (cell) => readStamp(cell) && (role !== 'unknown' || !/^\d{5}$/.test(cell) || !named('date')),
  );
  if (
    dated &&
    role === 'time' &&
    named('date') &&
    cells.every((cell) => /^(?:18|190|1970|\d{5,6}$)/.test(cell))
  )
    return role;
  if (dated) return ['date', 'time'].includes(role) || !named('date') ? 'date' : 'other';
  const kinded = role === 'value' && named('kind');
  if (!kinded && cells.filter(looksLikePressure).length >= cells.length / 2) return 'pressure';
  if (role === 'time') return role;
  if (mostly(cells, isTimeOfDay))
    return role === 'date' || role === 'moment' || !named('time') ? 'time' : 'other';
  if (role === 'date') return cells.some((cell) => /\d/.test(cell)) ? role : 'other';
  if (mostly(cells, (cell) => !/\d/.test(cell) && (unitIn(cell) || /^(?:mm ?hg|g|u|kg|bpm)$/i.test(cell))))
    return 'unit';
  if (role === 'unknown' && mostly(cells, (cell) => /^[A-Z][a-z]+\/[A-Z]\w+/.test(cell))) return 'zone';
  if (['unknown', 'moment', 'value'].includes(role) && mostly(cells, (cell) => readAmount(cell)?.unit))
    return 'value';
  if (role === 'unit' && mostly(cells, isNumber)) return 'other';
  if (cells.some(isNumber))
    return role === 'control' && !cells.every((cell) => /^[01]$/.test(cell)) ? 'value' : role;
  // Words alone, such as `High` and `Normal`, describe a reading, and `Dia` can be the weekday.
  const twin = fields.some((one) => one !== field && one.role === role && one.cells.some(isNumber));
  if (['systolic', 'diastolic', 'pulse'].includes(role)) return twin ? 'other' : role;
  const describes =
    ['glucose', 'ketone', 'value', 'moment'].includes(role) && (twin || !cells.every(readAmount));
  if (describes && (twin || !cells.some((cell) => /\d/.test(cell))))
    return cells.some((cell) => words.controlTest.test(wordsOf(cell))) ? 'kind' : 'other';
  return role;
}

function assign(fields: Field[], role: Role, guessed: boolean): void {
  for (const field of fields) Object.assign(field, { role, guessed });
}

/** `High` and `Low` are a pressure beside a pulse, and could be a day's glucose without one. */
function settleExtremes(fields: Field[], title: string): void {
  const [highs, lows] = [withRole(fields, 'high'), withRole(fields, 'low')];
  if (withRole(fields, 'systolic', 'glucose').length > 0 || highs.length !== lows.length) {
    assign([...highs, ...lows], 'other', false);
    return;
  }
  const context = [title, ...fields.map(({ text }) => text)].join(' ');
  const sure = words.pressure.test(context) || words.pulse.test(context);
  assign(highs, 'systolic', !sure);
  assign(lows, 'diastolic', !sure);
}

/** `Blood pressure` over two columns of numbers, the second of them without a header. */
function settleSplitPressures(fields: Field[]): void {
  for (const field of withRole(fields, 'pressure').filter(({ cells }) => mostly(cells, isNumber))) {
    const next = fields[field.column + 1];
    const paired =
      next &&
      (next.header === '' || ['pressure', 'diastolic'].includes(next.role)) &&
      median(next) < median(field);
    if (field.role !== 'pressure') continue;
    assign([field], paired ? 'systolic' : 'unknown', false);
    if (paired) assign([next], 'diastolic', false);
  }
}

/** `Result` and `Before lunch` are glucose where a unit, the title or a fasting column says so. */
function settleValues(fields: Field[], title: string): void {
  const stated = withRole(fields, 'glucose').length > 0;
  const open = withRole(fields, 'value', 'moment').filter(({ cells }) => cells.length > 0);
  const unitColumn = withRole(fields, 'unit').some(({ cells }) => cells.some(unitIn));
  const kinds = withRole(fields, 'kind').flatMap(({ cells }) => [...new Set(cells)]);
  const kindColumn = kinds.some(namesMeasure);
  // Sodium is measured in mmol/L too.
  const ofUnknownKind = !kindColumn && kinds.length > 0 && !kinds.some((cell) => roleOf(cell) === 'moment');
  const fasting = fields.some(({ text, role }) => role !== 'kind' && words.fasting.test(text));
  const titled = words.glucose.test(title) || unitIn(title) !== undefined;
  for (const field of open) {
    const { role, header, text, cells } = field;
    const hasUnit = unitIn(header) !== undefined || mostly(cells, (cell) => readAmount(cell)?.unit);
    const timed = words.fasting.test(text) || words.aroundMeal.test(text);
    if (role === 'value' && !stated && (kindColumn || unitColumn)) {
      if (withRole(fields, 'value')[0] !== field && !hasUnit) assign([field], 'other', false);
      else if (!kindColumn) assign([field], 'value', ofUnknownKind && !titled);
    } else if (!between(field, 2, 400) && !hasUnit) assign([field], 'unknown', false);
    else if (role === 'value' && stated)
      assign([field], hasUnit ? 'glucose' : 'other', hasUnit && unitIn(header) === undefined);
    else if (hasUnit) assign([field], 'glucose', false);
    else if (withRole(fields, 'systolic', 'pressure').length > 0 && !timed) assign([field], 'unknown', false);
    else
      assign(
        [field],
        'glucose',
        !((fasting && (timed || /\bbed|night|nacht/.test(text))) || (titled && !stated)),
      );
  }
  assign(
    withRole(fields, 'value', 'moment').filter(({ cells }) => cells.length === 0),
    'other',
    false,
  );
}

/** Offers a likely meaning for numbers that no header explains. */
function guessUnknown(fields: Field[]): void {
  const isCounter = ({ cells }: Field) =>
    cells.every((cell, at) => Number(cell) === Number(cells[0]) + at) && Number(cells[0]) < 2;
  const numeric = withRole(fields, 'unknown').filter(
    (field) => mostly(field.cells, isNumber) && !isCounter(field),
  );
  const has = (...roles: Role[]) => withRole(fields, ...roles).length > 0;
  if (has('systolic') !== has('diastolic')) {
    assign(
      withRole(fields, 'systolic', 'diastolic'),
      has('systolic') ? 'systolic' : 'diastolic',
      numeric.length > 0,
    );
    assign(numeric.slice(0, 1), has('systolic') ? 'diastolic' : 'systolic', true);
    return;
  }
  const afterPressure = ({ column }: Field) =>
    ['pressure', 'diastolic'].includes(fields[column - 1]?.role ?? '');
  if (!has('pulse'))
    assign(
      numeric.filter((field) => afterPressure(field) && between(field, 40, 130)),
      'pulse',
      true,
    );
  if (has('pressure', 'systolic', 'glucose', 'ketone', 'value')) return;
  // Averages are offered where the table has nothing else: a monitor gives one for three readings in a row.
  const averages = withRole(fields, 'other').filter(
    ({ text, cells }) => words.derived.test(text) && !words.other.test(text) && cells.some(isValue),
  );
  for (const field of averages)
    assign(
      [field],
      measureRole(field.text, field.header) ?? 'other',
      measureRole(field.text, field.header) !== undefined,
    );
  if (has('pressure', 'systolic', 'glucose')) return;
  const [first, second, third] = numeric;
  if (first && second && between(first, 85, 220) && between(second, 40, median(first) - 10)) {
    assign([first], 'systolic', true);
    assign([second], 'diastolic', true);
    if (third && !has('pulse') && between(third, 35, 160)) assign([third], 'pulse', true);
  } else if (first && !second && between(first, 2, 400)) assign([first], 'glucose', true);
  else assign(numeric, 'unknown', true);
}

/** Gives each column a role, from its header, its cells and its neighbours. */
export function fieldsOf(table: Table): Field[] {
  const { header, sample, title } = table;
  const width = Math.max(header.length, ...sample.map(({ cells }) => cells.length));
  // Footers and settings would hide what a column holds.
  const dated = sample.filter(isDated);
  const body = dated.length > 0 ? sample.filter((row) => row.line >= (dated[0]?.line ?? 0)) : sample;

  const rows = body.filter((row) => dated.includes(row) || (row.cells.length > 1 && !isSummary(row)));
  const named = Array.from({ length: width }, (_, column): Field => {
    const name = header[column] ?? '';
    const cells =
      rows.length > 0
        ? rows.map((row) => cellAt(row, column)).filter((cell) => !isNothing(cell))
        : columnOf(table, column);
    const role = /^\d\d?:\d\d$/.test(name) ? 'moment' : roleOf(name);
    return { column, header: name, text: wordsOf(name), cells, role };
  });
  const fields = named.map((field) => ({ ...field, role: byContent(field, named) }));
  settleExtremes(fields, title);
  settleSplitPressures(fields);
  settleValues(fields, title);
  guessUnknown(fields);
  doubtStrangers(fields);
  return fields;
}
