import { fold } from '../model/fold.ts';

/** Letters that are not a plainer letter with an accent, and that people type without all the same. */
const plainer: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};

/** A name's words, without case, accents or apostrophes. */
export function wordsOf(text: string): string[] {
  const plain = fold(text.normalize('NFKC'))
    .replace(/[ßæœøłđðþı]/g, (letter) => plainer[letter] ?? letter)
    .replace(/['’ʼ`]/g, '');
  return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
}

/** A phone number's digits, without the zeros that are dialled before it or the "(0)" after a country's code. */
export function digitsOf(phone: string): string {
  return phone.normalize('NFKC').replace('(0)', '').replace(/\D/g, '').replace(/^0+/, '');
}

const [leastDigits, longestCountryCode] = [7, 3];

/** One of them may have a country's code that the other lacks. */
export function samePhone(one: string, other: string): boolean {
  const [short = '', long = ''] = [digitsOf(one), digitsOf(other)].sort((a, b) => a.length - b.length);
  return (
    short.length >= leastDigits && long.endsWith(short) && long.length - short.length <= longestCountryCode
  );
}

/** Whether one slip of the finger, at most, makes one word into the other: a letter added, dropped, changed or swapped. */
export function oneSlipApart(one: string, other: string): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at += 1;
  const sameFrom = (here: number, there: number): boolean => one.slice(at + here) === other.slice(at + there);
  const swapped = one[at] === other[at + 1] && one[at + 1] === other[at];
  return sameFrom(1, 1) || sameFrom(1, 0) || sameFrom(0, 1) || (swapped && sameFrom(2, 2));
}
