import { describe, expect, test } from 'vitest';
import { translations } from './catalogues.ts';
import { en } from './en.ts';
import { languages } from './languages.ts';

const formsOf = (message) => (typeof message === 'string' ? { text: message } : message);
const slotsOf = (text) => [...new Set(text.match(/\{\w*\}/g))].sort();

/** "Every minute" may be "cada 1 minuto", so the form for one is free to show its count or not. */
function shapeOf(message) {
  return Object.entries(formsOf(message)).map(([form, text]) => [
    form,
    slotsOf(text).filter((slot) => form !== 'one' || slot !== '{count}'),
  ]);
}

describe.each(languages.filter((language) => language !== 'en'))('%s', (language) => {
  const own = translations[language];
  const shared = Object.keys(own).filter((key) => key in en);

  test('lacks no message', () => {
    expect(Object.keys(en).filter((key) => !own[key])).toEqual([]);
  });

  test('has no message that English lacks', () => {
    expect(Object.keys(own).filter((key) => !(key in en))).toEqual([]);
  });

  test('has the same plural forms and slots as English', () => {
    const differs = (key) =>
      JSON.stringify(shapeOf(own[key]).sort()) !== JSON.stringify(shapeOf(en[key]).sort());
    expect(shared.filter(differs)).toEqual([]);
  });

  test('does not say "1" beside a count, which may be 0', () => {
    const claimsOne = ({ one }) => one?.includes('{count}') && /(?<![\d.,])1(?![\d.,])/.test(one);
    expect(shared.filter((key) => claimsOne(own[key]))).toEqual([]);
  });

  test('names the sheets of a workbook as a spreadsheet allows', () => {
    const names = shared.filter((key) => key.startsWith('report.sheet.')).map((key) => own[key]);
    expect(names.filter((name) => !/^[^:\\/?*[\]]{1,31}$/.test(name))).toEqual([]);
    expect(new Set(names).size).toBe(names.length);
  });
});
