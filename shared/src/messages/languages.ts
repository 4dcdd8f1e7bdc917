/** Each language's name for itself, which is never translated. */
export const languageNames = { en: 'English', es: 'Español', pt: 'Português' } as const;
export type Language = keyof typeof languageNames;

export const isLanguage = (text: unknown): text is Language => Object.hasOwn(languageNames, String(text));
export const languages: Language[] = Object.keys(languageNames).filter(isLanguage);

/** A language with, at most, a region: `pt`, `pt-BR` or `es-419`. `Intl` takes any such tag. */
export const localePattern = /^[a-z]{2}(-[A-Z]{2}|-\d{3})?$/;

/** The language of a reader's words, and the locale that spells their dates and numbers. */
export interface Reader {
  language: Language;
  locale: string;
}

/**
 * The chosen language, or else the first of the browser's that Kith has, or else English. The
 * region is the browser's only where it has one for that language.
 */
export function readerOf(chosen: unknown, preferred: readonly string[]): Reader {
  const language = [chosen, ...preferred.map((tag) => tag.split('-')[0])].find(isLanguage) ?? 'en';
  const own = preferred.find((tag) => localePattern.test(tag) && tag.startsWith(language));
  return { language, locale: own ?? (language === 'en' ? 'en-GB' : language) };
}
