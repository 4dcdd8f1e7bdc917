import type { Person } from './entities.ts';
import { oneSlipApart, samePhone, wordsOf } from './spelling.ts';

export type Identity = Pick<Person, 'name' | 'nickname' | 'birthDate' | 'phone'>;
export type Likeness = 'sameName' | 'similarName' | 'birthDate' | 'phone';

/** Shorter words that are a letter apart are mostly different names, such as Ann and Ian. */
const slipsFromLength = 4;

const alike = (one: string, other: string): boolean =>
  one === other || (Math.max(one.length, other.length) >= slipsFromLength && oneSlipApart(one, other));

/** Each word of `known` answers for one at most. */
function countAlike(words: string[], known: string[]): number {
  const left = [...known];
  return words.filter((word) => {
    const at = left.includes(word) ? left.indexOf(word) : left.findIndex((other) => alike(word, other));
    return at >= 0 && left.splice(at, 1);
  }).length;
}

const allWords = ({ name, nickname }: Identity): string[] => [...wordsOf(name), ...wordsOf(nickname)];

/** Every word of one name is in the other, or is its nickname. */
function isWithin(one: Identity, other: Identity): boolean {
  const words = wordsOf(one.name);
  return words.length > 1 && countAlike(words, allWords(other)) === words.length;
}

function nameLikeness(one: Identity, other: Identity): Likeness | undefined {
  const [ours, theirs] = [wordsOf(one.name), wordsOf(other.name)];
  if (ours.length === 0 || theirs.length === 0) return undefined;
  if (ours.join('') === theirs.join('') || ours.toSorted().join() === theirs.toSorted().join())
    return 'sameName';
  return isWithin(one, other) || isWithin(other, one) ? 'similarName' : undefined;
}

function likenesses(one: Identity, other: Identity): Likeness[] {
  const name = nameLikeness(one, other);
  const bornTogether = one.birthDate !== null && one.birthDate === other.birthDate;
  const bornApart = one.birthDate !== null && other.birthDate !== null && !bornTogether;
  const phone = samePhone(one.phone, other.phone);
  // A date of birth can be mistyped, so a different one does not clear the very same name.
  const likely =
    name === 'sameName' ||
    (name && phone) ||
    (!bornApart && (name || phone)) ||
    (bornTogether && countAlike(allWords(one), allWords(other)) > 0);
  const found = [name, bornTogether && 'birthDate', phone && 'phone'] as const;
  return likely ? found.flatMap((likeness) => likeness || []) : [];
}

/** Those who may be the same person, the likeliest first, with what they have in common. */
export function likelyDuplicates<P extends Identity>(
  typed: Identity,
  people: P[],
): { person: P; alike: Likeness[] }[] {
  return people
    .map((person) => ({ person, alike: likenesses(typed, person) }))
    .filter(({ alike }) => alike.length > 0)
    .sort((a, b) => b.alike.length - a.alike.length);
}
