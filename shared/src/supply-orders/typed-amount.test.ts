import { expect, test } from 'vitest';
import { typedAmount } from './typed-amount.ts';

test.each([
  ['12.40', 12.4],
  [' 12,4 ', 12.4],
  ['R$ 12,40', 12.4],
  ['12,40 €', 12.4],
  ['12.990', 12_990],
  ['0', 0],
  ['', null],
  ...['1.234.50', '0.125', '12,4,0', '-3', '€', 'ten'].map((text) => [text, Number.NaN]),
])('"%s" is %s', (text, amount) => expect(typedAmount(text)).toBe(amount));

test.each(['en-GB', 'en-IN', 'es', 'es-MX', 'pt-BR', 'pt-PT'])(
  'an amount formatted in %s reads back',
  (locale) => {
    for (const amount of [0.5, 1_234.5, 12_345_678.9])
      expect(typedAmount(amount.toLocaleString(locale, { minimumFractionDigits: 2 }))).toBe(amount);
  },
);
