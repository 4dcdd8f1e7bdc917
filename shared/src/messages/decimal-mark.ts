import { perLocale } from './translate.ts';

export const decimalMark = perLocale((locale) => ((0.5).toLocaleString(locale).includes(',') ? ',' : '.'));

/** A number's plain digits with the reader's decimal mark, as a field or a meter shows them: never grouped or rounded. */
export const withDecimalMark = (digits: number | string | null | undefined): string =>
  String(digits ?? '').replace('.', decimalMark());
