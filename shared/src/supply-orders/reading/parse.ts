import { findDate } from './date.ts';
import { findSeller } from './seller.ts';
import { plain } from './slips.ts';
import { findTotal } from './total.ts';

/** A word as it was read from the picture. */
export interface Word {
  text: string;
  sure: boolean;
}

export interface Setting {
  today: string;
  /** Those of earlier orders, whose spelling is preferred to what was read. */
  sellers: string[];
}

/** A field is absent when the receipt does not settle it. */
export interface ReadOrder {
  seller?: string;
  orderedOn?: string;
  amount?: number;
}

/** No till prints more, and it bounds the work on a picture of something else. */
const [mostLines, longestLine] = [300, 160];

/** A value that rests on a doubtful word is kept only if another part of the receipt, or a known seller, bears it out. */
export function parseReceipt(words: Word[][], { today, sellers }: Setting): ReadOrder {
  const linesOf = (show: (word: Word) => string): string[] =>
    words.slice(0, mostLines).map((line) => line.map(show).join(' ').slice(0, longestLine));
  const printed = linesOf(({ text }) => text);
  const lines = printed.map(plain);
  const sureLines = linesOf(({ text, sure }) => (sure ? text : text.replace(/\d/g, '?'))).map(plain);
  const doubted = new Set(words.flat().flatMap(({ text, sure }) => (sure ? [] : [text])));

  const total = findTotal(lines);
  // Where many figures are doubtful, the reader is also wrong about some of which it is sure.
  const figures = words.flat().filter(({ text }) => /\d/.test(text));
  const clear = figures.filter(({ sure }) => !sure).length <= figures.length / 4;
  const trusted = total?.checked || (clear && findTotal(sureLines)?.cents === total?.cents);
  const amount = total && trusted ? total.cents / 100 : undefined;
  const date = findDate(lines, today);
  const orderedOn = date === findDate(sureLines, today) ? date : undefined;

  const found = findSeller(printed, sellers);
  const legible = found?.name.split(' ').every((word) => !doubted.has(word));
  // Any page has a first line, so that counts only on what has proved to be a receipt.
  const believed = found?.by === 'known' || (legible && (found?.by === 'trade' || amount !== undefined));
  return { seller: believed ? found?.name : undefined, orderedOn, amount };
}
