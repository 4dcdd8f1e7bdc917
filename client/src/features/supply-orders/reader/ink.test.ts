import { expect, test } from 'vitest';
import { inkOf, levelling } from './ink.ts';

const side = 400;
const grid = (shade) => ({
  width: side,
  height: side,
  values: Uint8ClampedArray.from({ length: side * side }, (_, at) => shade(at % side, Math.floor(at / side))),
});

test('print is ink in light and in shadow, and the table and the paper are not', () => {
  const printed = (y) => y % 40 < 4 && y > 30;
  const { values } = inkOf(
    grid((x, y) => (x < 100 ? 50 : (240 - x / 4) * (x > 140 && printed(y) ? 0.3 : 1))),
  );
  const inkAt = (x, y) => values[y * side + x];
  expect(Math.min(inkAt(150, 201), inkAt(390, 201))).toBeGreaterThan(200);
  expect([20, 98, 102, 150, 390].map((x) => inkAt(x, 220))).toEqual([0, 0, 0, 0, 0]);
});

test.each([
  [-12, 0],
  [0, 0],
  [7, 0],
  [95, 90],
])('lines that slope by %i° are levelled', (degrees, about) => {
  const slope = (degrees * Math.PI) / 180;
  const lines = grid((x, y) => ((1_000 + y * Math.cos(slope) - x * Math.sin(slope)) % 40 < 12 ? 255 : 0));
  const turn = levelling(lines, (-about * Math.PI) / 180);
  expect(Math.abs((turn * 180) / Math.PI + degrees)).toBeLessThanOrEqual(0.5);
});
