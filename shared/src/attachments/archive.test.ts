import { expect, test } from 'vitest';
import { inParts, zipOf } from './archive.ts';

test('an export is divided by size and by number, in order', () => {
  const files = [6, 4, 1, 1, 1, 1, 10].map((size) => ({ size }));
  const parts = inParts(files, { bytes: 10, files: 3 });
  expect(parts.map((part) => part.map(({ size }) => size))).toEqual([[6, 4], [1, 1, 1], [1], [10]]);
  expect(inParts([])).toEqual([]);
});

test('a zip file reads no further than its taker has got', async () => {
  let [read, taken] = [0, 0];
  async function* pieces() {
    for (let left = 20; left > 0; left -= 1) {
      read += 1_000;
      yield new Uint8Array(1_000);
    }
  }
  const files = ['a', 'b'].map((id) => ({ id, name: 'x.pdf', savedAt: '2026-01-01' }));
  for await (const piece of zipOf(files, pieces)) {
    taken += piece.length;
    expect(read - taken).toBeLessThanOrEqual(1_000);
  }
  expect(read).toBe(40_000);
});
