import type { Person } from './entities.ts';
import { digitsOf, samePhone, wordsOf } from './spelling.ts';

type Searched = Pick<Person, 'name' | 'nickname' | 'phone'>;

const phoneLike = /[+(]*\d(?:[\d ()./-]*\d)?/g;

function hasNumber({ phone }: Searched, typed: string): boolean {
  // The last digits of a number can begin with zeros that belong to it.
  const [whole, asTyped] = [digitsOf(typed), typed.replace(/\D/g, '')];
  const stored = digitsOf(phone);
  const begins =
    whole !== '' && (stored.startsWith(whole) || (phone.startsWith('+') && stored.includes(whole)));
  return begins || phone.replace(/\D/g, '').includes(asTyped) || samePhone(phone, typed);
}

/**
 * Those who match every word and number that was typed, in any order. People whose names have words
 * that begin so come first, and the order is otherwise kept.
 */
export function searchPeople<P extends Searched>(people: P[], text: string): P[] {
  const typed = text.normalize('NFKC');
  const [words, numbers] = [wordsOf(typed.replace(phoneLike, ' ')), typed.match(phoneLike) ?? []];
  const [best, rest]: [P[], P[]] = [[], []];
  for (const person of people) {
    const names = [wordsOf(person.name), wordsOf(person.nickname)];
    const spelt = names.map((parts) => parts.join('')).join(' ');
    const matches =
      words.every((word) => spelt.includes(word)) &&
      numbers.every((number) => hasNumber(person, number) || spelt.includes(number));
    const begins = words.every((word) => names.flat().some((part) => part.startsWith(word)));
    if (matches) (begins ? best : rest).push(person);
  }
  return [...best, ...rest];
}
