import type { Person } from './entities.ts';
import { digitsOf, samePhone, wordsOf } from './spelling.ts';

type Searched = Pick<Person, 'name' | 'nickname' | 'phone'>;

const phoneLike = /[+(]*\d(?:[\d ()./-]*\d)?/g;

/** The digits from the start of a number, and from after its country's code, which has one to three. */
function beginnings(phone: string): string[] {
  const digits = digitsOf(phone);
  const after = /^\(?(\+|00)/.test(phone) ? [1, 2, 3].map((length) => digits.slice(length)) : [];
  return [digits, ...after.filter((rest) => rest.length >= 3)].filter(Boolean);
}

function hasNumber({ phone }: Searched, typed: string): boolean {
  // The last digits of a number can begin with zeros that belong to it, so these are compared as they stand.
  const within = !typed.startsWith('+') && phone.replace(/\D/g, '').includes(typed.replace(/\D/g, ''));
  const begins = beginnings(phone).some((stored) =>
    beginnings(typed).some((start) => stored.startsWith(start)),
  );
  return within || begins || samePhone(phone, typed);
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
