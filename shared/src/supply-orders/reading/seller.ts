import { fold } from '../../model/fold.ts';
import { nearly, plain, shapeOf } from './slips.ts';
import { hasPrice } from './total.ts';

const trades =
  'pharmacy pharmacies chemist chemists drugstore apothecary farmacia farmacias parafarmacia botica drogueria drogaria drogarias'
    .split(' ')
    .map(shapeOf);
const greeting =
  /^(welcome to|thanks?( you)? for (shopping|visiting)( at| with)?|bienvenid[oa]s? a|bem[- ]vind[oa]s? [aà]o?) /i;
const notAName =
  /\d{3}|^\d+,? |www|@|\.com|\b(receipt|invoice|copy|welcome|thanks?|tel|phone|hours|open|factura|ticket|recibo|copia|gracias|bienvenid\w+|calle|avda|avenida|av|plaza|fatura|cupom|documento|nota|original|duplicado|obrigad\w|rua)\b|^c\//;

const letters = (text: string): string => shapeOf(text).replace(/[^a-z\d]/g, '');
const isTrade = (word: string): boolean =>
  word.length > 5 && trades.some((trade) => nearly(trade, letters(word)));

/** Without a greeting, a branch's number, and the stars and specks at its ends. */
const tidy = (line: string): string =>
  line
    .replace(/\s+/g, ' ')
    .replace(/ (#|n[º°o]\.? ?)\d+.*$/i, '')
    .replace(/^[^\p{L}\d]+|[^\p{L}\d.)]+$| \.$/gu, '')
    .replace(greeting, '');

function isName(line: string): boolean {
  const wordy = /^[\p{L}\d &'’.,/()+-]{4,60}$/u.test(line) && /\p{L}{3}/u.test(line);
  return wordy && !notAName.test(fold(line));
}

export interface Seller {
  name: string;
  /** `known` is one of the user's own sellers, `trade` says that it is a pharmacy, and `place` only comes first. */
  by: 'known' | 'trade' | 'place';
}

/** The name at the head of the receipt. */
export function findSeller(printed: string[], known: string[]): Seller | undefined {
  const firstPrice = printed.findIndex((line) => hasPrice(plain(line)));
  const head = printed
    .slice(0, firstPrice < 0 ? undefined : firstPrice)
    .map(tidy)
    .filter((line) => /\p{L}{3}/u.test(line))
    .slice(0, 6);

  const [first = '', second = ''] = head;
  const own = [`${first} ${second}`, ...head]
    .map(letters)
    .flatMap((line) =>
      known.filter((name) => letters(name) === line || (line.length > 9 && nearly(letters(name), line))),
    );
  if (own[0]) return { name: own[0], by: 'known' };

  const at = head.findIndex((line) => isName(line) && line.split(/[ /]/).some(isTrade));
  const line = head[at];
  if (!line) return isName(first) ? { name: first, by: 'place' } : undefined;
  if (/[ /]/.test(line)) return { name: line, by: 'trade' };
  // "Farmacia" on a line of its own goes with the name above it or, at the very top, below.
  const pair = at === 0 ? head.slice(0, 2) : head.slice(at - 1, at + 1);
  return pair.length === 2 && pair.every(isName) ? { name: pair.join(' '), by: 'trade' } : undefined;
}
