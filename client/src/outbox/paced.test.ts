import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Paced } from './paced.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function pacedRead(takesMs) {
  const read = vi.fn(() => new Promise((resolve) => setTimeout(resolve, takesMs)));
  return { paced: new Paced(read), reads: () => read.mock.calls.length };
}

test('calls during a read share the next one, and wait for it', async () => {
  const { paced, reads } = pacedRead(100);
  const settled = [];
  for (const name of ['a', 'b', 'c']) paced.now().then(() => settled.push(name));
  await vi.advanceTimersByTimeAsync(100);
  expect([settled, reads()]).toEqual([['a'], 2]);
  await vi.runAllTimersAsync();
  expect([settled, reads()]).toEqual([['a', 'b', 'c'], 2]);
});

test.each([
  [10, 250],
  [200, 1_000],
  [3_000, 5_000],
])('after a read of %i ms, changes wait %i ms for one read', async (takesMs, restMs) => {
  const { paced, reads } = pacedRead(takesMs);
  paced.now();
  await vi.runAllTimersAsync();
  paced.soon();
  await vi.advanceTimersByTimeAsync(restMs - 1);
  paced.soon();
  expect(reads()).toBe(1);
  await vi.advanceTimersByTimeAsync(1);
  expect(reads()).toBe(2);
  await vi.runAllTimersAsync();
  expect(reads()).toBe(2);
});

test('a read now takes the place of one that was due soon', async () => {
  const { paced, reads } = pacedRead(10);
  paced.soon();
  paced.now();
  await vi.runAllTimersAsync();
  expect(reads()).toBe(1);
});

test('a burst is read once it pauses, and at least every five seconds', async () => {
  const { paced, reads } = pacedRead(10);
  const counts = [];
  for (let call = 0; call < 8; call += 1) {
    paced.afterBurst();
    paced.soon();
    await vi.advanceTimersByTimeAsync(900);
    counts.push(reads());
  }
  await vi.advanceTimersByTimeAsync(100);
  expect([...counts, reads()]).toEqual([0, 0, 0, 0, 0, 1, 1, 1, 2]);
});
