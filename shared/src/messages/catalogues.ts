import { en } from './en.ts';
import { es } from './es.ts';
import type { Language, Reader } from './languages.ts';
import { pt } from './pt.ts';
import type { Messages, Voice } from './translate.ts';

/** Each language's own messages. A page never imports this: the build gives it one language's. */
export const translations: Record<Language, Partial<Messages>> = { en, es, pt };

const whole = new Map<Language, Messages>();

/** A message that has not been translated reads in English. */
export function catalogueOf(language: Language): Messages {
  const messages = whole.get(language) ?? { ...en, ...translations[language] };
  whole.set(language, messages);
  return messages;
}

export const voiceOf = (reader: Reader): Voice => ({ ...reader, messages: catalogueOf(reader.language) });
