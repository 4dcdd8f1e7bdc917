import { expect, test } from 'vitest';
import { newestFirst } from './order.ts';

const at = (time) => `2026-03-01T${time}:00.000Z`;

test('messages that waited offline keep the order of their writing, after those that arrived before them', () => {
  const messages = [
    ['second', '12:00', '09:05'],
    ['arrived earlier', '11:00', '11:00'],
    ['first', '12:00', '09:00'],
    ['third', '12:00', '09:10'],
  ].map(([text, posted, saved]) => ({ text, postedAt: at(posted), savedAt: at(saved) }));
  expect(newestFirst(messages).map(({ text }) => text)).toEqual([
    'third',
    'second',
    'first',
    'arrived earlier',
  ]);
});
