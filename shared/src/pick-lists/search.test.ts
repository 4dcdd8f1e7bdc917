import { expect, test } from 'vitest';
import { labelOf, searchItems } from './search.ts';

const item = (label, code) => ({ id: code, label, code, starter: null });
const items = [
  item('Úlcera del pie', 'L97'),
  item('Pie diabético', 'E11.5'),
  item('Asma', 'J45'),
  item('Diabetes tipo 2', 'E11'),
];

test.each([
  ['', [], ['J45', 'E11', 'E11.5', 'L97']],
  ['', ['L97', 'E11'], ['E11', 'L97', 'J45', 'E11.5']],
  ['ULCERA', [], ['L97']],
  ['ásma', [], ['J45']],
  ['pie', [], ['E11.5', 'L97']],
  ['pie', ['L97'], ['L97', 'E11.5']],
  [' diabet  pie ', [], ['E11.5']],
  ['e11', [], ['E11', 'E11.5']],
  ['.*', ['J45'], []],
])('%j with the favourites %j finds %j', (typed, favourites, codes) => {
  expect(searchItems(items, typed, new Set(favourites)).map(({ code }) => code)).toEqual(codes);
});

test('an item that came with Kith is named by its message, unless this release lacks it', () => {
  expect(labelOf({ label: 'Stored', starter: 'latex' })).toBe('Latex');
  expect(labelOf({ label: 'Stored', starter: 'fromNewerRelease' })).toBe('Stored');
});
