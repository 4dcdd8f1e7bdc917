import { inEnglish, t } from '../messages/translate.ts';
import { fold } from '../model/fold.ts';

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Replaces each of `words` where it stands by itself, so that "Al" is not taken out of "Alert". */
export function replaceWords(text: string, words: string[], replacement: string): string {
  const longestFirst = words.filter((word) => word.trim() !== '').sort((a, b) => b.length - a.length);
  if (longestFirst.length === 0) return text;
  const letter = '[\\p{L}\\p{M}\\p{N}]';
  const pattern = new RegExp(`(?<!${letter})(?:${longestFirst.map(escaped).join('|')})(?!${letter})`, 'gu');
  return text.replace(pattern, () => replacement);
}

export interface Erased {
  id: string;
  /** The names that can only be this account's, for fields that keep no id beside the name. */
  names: string[];
}

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** The parameters of an alert's phrase that hold who logged a dose. */
const namedInPhrases = ['one', 'other'];

function isTheirName(fields: Fields, key: string, { id, names }: Erased): boolean {
  const value = fields[key];
  if (typeof value !== 'string') return false;
  if (key === 'name') return fields.userId === id;
  const stem = /^(.+)Name$/.exec(key)?.[1];
  const beside = stem && (fields[stem] ?? fields[`${stem}Id`]);
  if (beside === id) return true;
  // `openedBy` holds how, and not who.
  const isAnothers = typeof beside === 'string' && beside.length === id.length;
  return !isAnothers && (stem?.endsWith('By') || namedInPhrases.includes(key)) && names.includes(value);
}

function inValue(value: unknown, erased: Erased): unknown {
  if (Array.isArray(value)) return value.map((item) => inValue(item, erased));
  return isFields(value) ? withoutAccount(value, erased) : value;
}

/**
 * A record without the name and phone that Kith copied into it, at any depth, since history and
 * deletions hold whole records. What a user typed is never touched.
 */
export function withoutAccount(fields: Fields, erased: Erased): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => {
      if (isTheirName(fields, key, erased)) return [key, inEnglish(() => t('erased.account'))];
      if (key === 'phone' && fields.userId === erased.id) return [key, ''];
      return [key, key === 'answers' ? value : inValue(value, erased)];
    }),
  );
}

/** Case, accents and spacing are forgiven: the point is to have read who is being erased. */
export function isTypedName(typed: string, name: string): boolean {
  const plain = (text: string): string => fold(text).replace(/[\s'’]+/g, '');
  return plain(typed) === plain(name);
}
