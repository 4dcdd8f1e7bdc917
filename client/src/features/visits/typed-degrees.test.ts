import { expect, test } from 'vitest';
import { pastedPair, typedDegrees } from './typed-degrees.ts';

test.each([
  [' ', undefined],
  ['51.5007', 51.5007],
  ['-0,1246', -0.1246],
  ['−33.857°', -33.857],
  ['151,215', 151.215],
  ['33.857 S', Number.NaN],
  ['51°30′', Number.NaN],
  ['1e2', Number.NaN],
])('"%s" is %s degrees', (text, degrees) => {
  expect(typedDegrees(text)).toBe(degrees);
});

test.each([
  ['51.5007, -0.1246', ['51.5007', '-0.1246']],
  ['(51.5007,-0.1246)', ['51.5007', '-0.1246']],
  ['38,7223, -9,1393', ['38,7223', '-9,1393']],
  ['38,7223° -9,1393°', ['38,7223', '-9,1393']],
  ['38,7223', undefined],
])('"%s" is the pair %j', (text, pair) => {
  expect(pastedPair(text)).toEqual(pair);
});
