import { expect, test } from 'vitest';
import { speaking, voiceFor } from '../../languages/readers.ts';
import { readTyped } from './typed-answer.ts';

const questions = {
  number: { min: -5, max: 200, whole: false, unit: 'kg' },
  scale: { min: 1, max: 5 },
  choice: { options: [{ key: 'well', label: 'Very well' }] },
};
const read = (kind, text) => readTyped({ kind, ...questions[kind] }, text);

test.each([
  ['number', '72,5', 72.5],
  ['number', ' 72 KG', 72],
  ['number', '−2', -2],
  ['scale', '３', 3],
  ['yesNo', 'NO', false],
  ['choice', 'very well', 'well'],
  ['date', '2026-03-04', '2026-03-04'],
  ['date', '4 mar 2026', '2026-03-04'],
  ['text', '<b>As typed</b>', '<b>As typed</b>'],
])('a %s question reads %j', (kind, text, answer) => {
  expect(read(kind, text)).toEqual({ answer });
});

test.each([
  ['number', '', 'from -5 to 200'],
  ['number', '7kg2', 'from -5 to 200'],
  ['number', '160 lb', 'from -5 to 200'],
  ['number', '201', 'from -5 to 200'],
  ['scale', '2.5', 'whole number'],
  ['yesNo', 'maybe', 'buttons'],
  ['choice', 'well', 'buttons'],
  ['multipleChoice', 'a, b', 'buttons'],
  ['date', '3/4/2026', 'month’s name'],
  ['date', '30 February 2026', 'month’s name'],
  ['date', '3 Smarch 2026', 'month’s name'],
  ['text', ' ', 'Only typed words'],
  ['text', 'a\0b', 'cannot be stored'],
])('a %s question explains what is wrong with %j', (kind, text, problem) => {
  expect(read(kind, text)).toEqual({ problem: expect.stringContaining(problem) });
});

test.each([
  ['es', 'date', '4 de marzo de 2026', '2026-03-04'],
  ['pt', 'date', '4 marco 2026', '2026-03-04'],
  ['pt', 'date', '4 de dez de 2026', '2026-12-04'],
  ['es', 'yesNo', 'si', true],
  ['pt', 'yesNo', 'NAO', false],
  ['pt', 'number', '72.5', 72.5],
])('in %s, a %s question reads %j', (language, kind, text, answer) => {
  expect(speaking(voiceFor(language, []), () => read(kind, text))).toEqual({ answer });
});
