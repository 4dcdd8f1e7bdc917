import { decimalMark } from '../messages/decimal-mark.ts';

/**
 * Reads a number as people type it: "5,6" and "5.6" are 5.6 in every language. Nothing typed is undefined, and anything
 * else is NaN. So is "1,000" where a comma also marks thousands, and "1.000" where a point does, since it could be either.
 */
export function typedNumber(text: string): number | undefined {
  const typed = text.normalize('NFKC').trim();
  if (/^[1-9]\d{0,2}[,.]\d{3}$/.test(typed) && !typed.includes(decimalMark())) return Number.NaN;
  const plain = typed.replace(',', '.');
  if (plain === '') return undefined;
  return /^(\d{1,15}(\.\d*)?|\.\d+)$/.test(plain) ? Number(plain) : Number.NaN;
}
