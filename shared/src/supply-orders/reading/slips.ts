import { fold } from '../../model/fold.ts';

const digitFor: Record<string, string> = { o: '0', i: '1', l: '1', '|': '1', s: '5', b: '8' };

/** Puts back the digits that were read as letters, in runs that are mostly a number: `1O.5O` is `10.50`. */
function mendDigits(text: string): string {
  return text.replace(/(?<![a-z\d])[\doilsb|]+(?:[.,/-][\doilsb|]+)+(?![a-z\d])/g, (run) => {
    // At either end a letter may as well be a currency sign or a tax code, and a bar the paper's edge.
    const inner = run.replace(
      /(?<=.)[oilsb|](?=.)|^o(?=\d?[.,/-])|(?<=[.,]\d)[oilsb]$/g,
      (letter) => digitFor[letter] ?? letter,
    );
    return /\d.*\d/.test(run) ? inner : run;
  });
}

/** A line as the rules read it: in lower case, without accents, and with its numbers mended. */
export const plain = (line: string): string => mendDigits(fold(line).replace(/\s+/g, ' ').trim());

/** Letters that print alike become one, so that `T0TAI` and `TOTAL` have the same shape. */
export const shapeOf = (word: string): string =>
  fold(word)
    .replace(/[0q]/g, 'o')
    .replace(/[1i|!]/g, 'l')
    .replaceAll('5', 's')
    .replaceAll('8', 'b')
    .replaceAll('4', 'a')
    .replaceAll('7', 't');

/** Whether one letter added, dropped or changed at most makes one word the other. */
export function nearly(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restOfA, restOfB] = [a.slice(same + 1), b.slice(same + 1)];
  return restOfA === restOfB || restOfA === b.slice(same) || a.slice(same) === restOfB;
}
