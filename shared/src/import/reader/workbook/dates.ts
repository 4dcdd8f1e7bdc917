import { damagedWorkbook, type Visit } from './parts.ts';

/** What a cell's number format shows of a moment. */
export type Shown = 'date' | 'time' | 'dateTime';

/** The formats that a workbook uses without stating them, East Asian and Thai ones included. */
const builtIn: [from: number, to: number, Shown][] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'dateTime'],
  [27, 31, 'date'],
  [32, 33, 'time'],
  [34, 36, 'date'],
  [45, 47, 'time'],
  [50, 58, 'date'],
  [71, 74, 'date'],
  [75, 76, 'time'],
  [77, 77, 'dateTime'],
  [78, 80, 'time'],
  [81, 81, 'date'],
];

/** Excel's own limit for a format. */
const longestCode = 255;

function shownBy(code: string): Shown | undefined {
  // Quoted and escaped text, colours, conditions and locales are not placeholders: `0.0 "mmol/L"` is a number.
  const letters = code
    .slice(0, longestCode)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm/gi, '')
    .replace(/([hs]\]?)[.,]0+/gi, '$1');
  if (/[0#?]/.test(letters)) return undefined;
  const time = /[hs]/i.test(letters);
  if (/[dy]|mmm/i.test(letters)) return time ? 'dateTime' : 'date';
  return time ? 'time' : undefined;
}

/** Excel stops at 65,490. */
const mostStyles = 1_000_000;

/** By the index that a cell gives as its style. */
export async function readStyles(visit: Visit, path: string): Promise<(Shown | undefined)[]> {
  const stated = new Map<number, Shown | undefined>();
  const formats: number[] = [];
  let within: string | undefined;
  await visit(path, {
    open(name, { numFmtId, formatCode = '' }) {
      if (formats.length > mostStyles) throw damagedWorkbook();
      if (name === 'numFmts' || name === 'cellXfs') within = name;
      else if (name === 'numFmt' && within === 'numFmts')
        stated.set(Number(numFmtId) & 0xffff, shownBy(formatCode));
      else if (name === 'xf' && within === 'cellXfs') formats.push(Number(numFmtId));
    },
    close(name) {
      if (name === within) within = undefined;
    },
  });
  return formats.map((id) =>
    stated.has(id) ? stated.get(id) : builtIn.find(([from, to]) => id >= from && id <= to)?.[2],
  );
}

const daySeconds = 86_400;
const lastSerial = 2_957_003;

/** A time that the format hides is still given, since it is the reading's. A number that is no date stays one. */
export function momentOf(serial: number, shown: Shown, from1904: boolean): string | number {
  if (serial < 0 || serial > lastSerial) return serial;
  const seconds = Math.round(serial * daySeconds);
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const moment = new Date(epoch + seconds * 1000).toISOString();
  if (shown === 'time' || (serial < 1 && serial > 0)) return moment.slice(11, 19);
  if (serial === 0) return serial;
  return moment.slice(0, shown === 'date' && seconds % daySeconds === 0 ? 10 : 19);
}
