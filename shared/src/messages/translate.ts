import { en } from './en.ts';
import type { Reader } from './languages.ts';

export type MessageKey = keyof typeof en;
export type Messages = Record<MessageKey, string | { one: string; other: string }>;
export type Params = Record<string, string | number>;

/** Everything that words a text for one reader. It is plain data, so a page can post it to a worker. */
export interface Voice extends Reader {
  messages: Messages;
}

export const english: Voice = { language: 'en', locale: 'en-GB', messages: en };

let usual = (): Voice => english;

export const voice = (): Voice => usual();

/** A page or a worker has one reader. A server has one for each request. */
export function speakAs(reader: () => Voice): void {
  usual = reader;
}

/** For a text that is stored or that a program reads. `word` must not wait for anything. A page has no English to give. */
export function inEnglish<T>(word: () => T): T {
  const before = usual;
  usual = () => english;
  try {
    return word();
  } finally {
    usual = before;
  }
}

/** An `Intl` object is slow to make, so each is made once for each locale, and none before it is needed. */
export function perLocale<T>(make: (locale: string) => T): () => T {
  const made = new Map<string, T>();
  return () => {
    const { locale } = voice();
    const one = made.get(locale) ?? make(locale);
    made.set(locale, one);
    return one;
  };
}

const plurals = perLocale((locale) => new Intl.PluralRules(locale));
const numbers = perLocale((locale) => new Intl.NumberFormat(locale));

/** A record written by a newer release can name a message that this one lacks. */
export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(voice().messages, key);
}

/** Portuguese counts 0 and 1.5 as `one`. A form that does not show its count says "one", and so is for 1 alone. */
function formFor({ one, other }: { one: string; other: string }, count: number): string {
  return plurals().select(count) === 'one' && (count === 1 || one.includes('{count}')) ? one : other;
}

/** Fills a message's `{name}` slots in one pass, so that a value is never read as a slot. */
export function t(key: MessageKey, params: Params = {}): string {
  const message = voice().messages[key];
  if (message === undefined) throw new Error(`The message ${key} was asked for before it was loaded`);
  const template = typeof message === 'string' ? message : formFor(message, Number(params.count));
  return template.replace(/\{(\w+)\}/g, (slot, name: string) => {
    const value = params[name] ?? slot;
    return typeof value === 'number' ? numbers().format(value) : value;
  });
}
