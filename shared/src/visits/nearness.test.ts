import { expect, test } from 'vitest';
import { metresBetween, nearness } from './nearness.ts';

const at = (latitude, longitude, accuracy = 0) => ({ latitude, longitude, accuracy });
const degree = 111_195;

test.each([
  ['a degree of latitude', at(10, 5), at(11, 5), degree],
  ['a degree of longitude at 60° south', at(-60, 5), at(-60, 6), degree / 2],
  ['across the date line', at(0, 179.9995), at(0, -179.9995), degree / 1_000],
  ['across the pole', at(89.999, 0), at(89.999, 180), degree / 500],
  ['to the other side of the earth', at(30, 20), at(-30, -160), degree * 180],
])('%s', (_name, from, to, metres) => {
  expect(metresBetween(from, to) / metres).toBeCloseTo(1, 4);
});

test.each([
  [0, 200, 0, 'near'],
  [150, 30, 15, 'near'],
  [150, 30, 25, 'unsure'],
  [0, 1_500, 0, 'unsure'],
  [0, 5, 1_500, 'unsure'],
  [240, 30, 15, 'unsure'],
  [250, 30, 15, 'away'],
  [5_000, 1_500, 10, 'away'],
])('%i m away, known to %i m and home to %i m, is %s', (metres, accuracy, homeAccuracy, verdict) => {
  expect(nearness(at(metres / degree, 0, accuracy), at(0, 0, homeAccuracy)).verdict).toBe(verdict);
});
