import { afterEach, expect, test } from 'vitest';
import { say } from '../alerts/rules.ts';
import { detailOf } from '../glucose/classify.ts';
import { levelWithUnit } from '../glucose/levels.ts';
import { typedNumber } from '../model/typed-number.ts';
import { readNotification } from '../notifications/words.ts';
import { describeReport } from '../wearables/wording.ts';
import { catalogueOf, translations, voiceOf } from './catalogues.ts';
import { withDecimalMark } from './decimal-mark.ts';
import { en } from './en.ts';
import { readerOf } from './languages.ts';
import { english, inEnglish, speakAs, t } from './translate.ts';
import { dated, joined, phrase, withTexts, word } from './wording.ts';

function speak(locale, messages) {
  const voice = voiceOf(readerOf(null, [locale]));
  speakAs(() => ({ ...voice, messages: { ...voice.messages, ...messages } }));
}
afterEach(() => speakAs(() => english));

test.each([
  [null, ['pt-BR', 'en-US'], 'pt', 'pt-BR'],
  [null, ['de-DE', 'es-419', 'en'], 'es', 'es-419'],
  [null, ['de-DE'], 'en', 'en-GB'],
  [null, [], 'en', 'en-GB'],
  [null, ['en-US', 'es'], 'en', 'en-US'],
  ['es', ['en-US'], 'es', 'es'],
  ['es', ['en-US', 'es-MX'], 'es', 'es-MX'],
  ['en', ['pt-PT'], 'en', 'en-GB'],
  ['fr', ['pt-PT'], 'pt', 'pt-PT'],
  ['constructor', ['es-not a tag', '*'], 'es', 'es'],
])('a choice of %s in a browser with %j is %s, spelled as %s', (chosen, preferred, language, locale) => {
  expect(readerOf(chosen, preferred)).toEqual({ language, locale });
});

test.each([
  ['pt-BR', 0, '0 dia', 'a cada 0 minutos'],
  ['pt-BR', 1, '1 dia', 'a cada minuto'],
  ['pt-BR', 1.5, '1,5 dia', 'a cada 1,5 minutos'],
  ['pt-BR', 2, '2 dias', 'a cada 2 minutos'],
  ['pt-PT', 0, '0 dias', 'a cada 0 minutos'],
  ['es', 0, '0 dias', 'a cada 0 minutos'],
  ['pt-BR', 1e6, '1.000.000 dias', 'a cada 1.000.000 minutos'],
])('in %s, %d takes its plural form and is never called one', (locale, count, counted, uncounted) => {
  speak(locale, {
    counted: { one: '{count} dia', other: '{count} dias' },
    uncounted: { one: 'a cada minuto', other: 'a cada {count} minutos' },
  });
  expect([t('counted', { count }), t('uncounted', { count })]).toEqual([counted, uncounted]);
});

test('a message that is not translated yet reads in English', () => {
  translations.xx = { 'nav.today': 'Hodiaŭ' };
  expect(catalogueOf('xx')).toEqual({ ...en, 'nav.today': 'Hodiaŭ' });
  delete translations.xx;
});

test.each([
  ['en-GB', 5.6, Number.NaN, 1.125],
  ['es-MX', 5.6, Number.NaN, 1.125],
  ['es', 5.6, 1.125, Number.NaN],
  ['pt-BR', 5.6, 1.125, Number.NaN],
])('in %s either mark is a decimal one, unless it could mark thousands', (locale, either, comma, point) => {
  speak(locale);
  expect(['5,6', '5.6', '1,125', '1.125'].map(typedNumber)).toEqual([either, either, comma, point]);
  for (const value of [0.125, 1.125, 1250, 1250.5]) expect(typedNumber(withDecimalMark(value))).toBe(value);
});

test('an alert stores the same values whoever records it, and each reader has them spelled their way', () => {
  const stored = () => [
    detailOf({ value: 2.8, unit: 'mmol/L', ketones: null }),
    detailOf({ value: 'LO', unit: 'mg/dL', ketones: null }),
    describeReport({ value: 12_500.25, unit: 'm.', comparison: 'above', threshold: -0.5 }),
  ];
  const byEnglish = stored();
  speak('pt-BR', {
    'glucose.meterShows': 'O medidor mostra {word}',
    'wearable.reported.above': '{value} acima de {threshold}',
  });
  expect(stored()).toEqual(byEnglish);
  const older = { key: 'glucose.values', params: { glucose: 'The meter shows HI' } };
  expect([...byEnglish, older].map(say)).toEqual([
    '2,8 mmol/L (50 mg/dL)',
    'O medidor mostra LO',
    '12.500,25 m. acima de -0,5 m.',
    'O medidor mostra HI',
  ]);
  expect([levelWithUnit(8, 'mmol/L'), inEnglish(() => levelWithUnit(8, 'mmol/L'))]).toEqual([
    '8,0 mmol/L',
    '8.0 mmol/L',
  ]);
});

test('a wording keeps no value that it does not show, and its dates and inner messages follow the reader', () => {
  const when = dated('2025-03-09T12:00:00Z', 'Asia/Tokyo', 'day');
  const kept = phrase('alert.title', {
    person: 'Ana',
    headline: joined([phrase('nav.today'), when], ', '),
    by: 'Eve',
  });
  expect(JSON.stringify(kept)).not.toContain('Eve');
  expect(word(kept, say)).toBe('Ana: Today, 9 March');
  speak('es', { 'nav.today': 'Hoy' });
  expect(
    word(
      withTexts(kept, (text) => text.toUpperCase()),
      say,
    ),
  ).toBe('ANA: Hoy, 9 de marzo');
});

test.each([
  [null],
  [{ title: 'Título', body: { key: 'from.a.newer.release', params: {} } }],
  [{ title: 'Título', body: { key: 'alert.bodyAgain', params: { body: { table: [] } } } }],
])('a notification whose words are %j reads as it is stored', (words) => {
  speak('es');
  expect(readNotification({ title: 'Title', body: 'Body', words })).toEqual({ title: 'Title', body: 'Body' });
});
