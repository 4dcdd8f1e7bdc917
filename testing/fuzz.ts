/** Another seed explores further: `KITH_FUZZ_SEED=7 npm test -- fuzz`. */
export const fuzzSeed = Number(process.env.KITH_FUZZ_SEED ?? 1);

export const unstorable = ['\0', '\ud800', '\udc00'];

export const oddTexts = [
  ...['', ' ', '%', '%zz', '\\', "'; --", '$1', '{max}', '../..', '\r\nx: y', '\u202e', 'İ', '１２', '🙂'],
  ...['__proto__', 'constructor', 'toString', 'NaN', 'Infinity', '-0', '-1', '1e999', '9'.repeat(400)],
  ...['0000-01-01', '1900-01-01', '9998-12-31', '2026-02-30', '24:00', '+01:00', 'Etc/GMT+12'],
  ...['1900-01-01T00:00:00Z', '9998-12-31T23:59:59.999Z', '1900-01-01T00:00:00+23:59'],
  ...['00000000-0000-0000-0000-000000000000', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF', 'x'.repeat(3_000)],
];

const oddNumbers = [0, -1, 0.5, 1e-320, 2 ** 15, 2 ** 31, 2 ** 53 - 1, 1e21, 1e308, -1e308];
const oddValues = [null, undefined, true, [], {}, [null], [[]], { length: 1 }, { toString: 1 }, 1, 'x'];

const isNested = (value) => typeof value === 'object' && value !== null;

/** Each place in a value, as what is there and a function that gives the whole with something else there. */
function* placesIn(value, put = (other) => other) {
  yield { value, put };
  if (!isNested(value)) return;
  for (const [key, inner] of Object.entries(value))
    yield* placesIn(inner, (other) =>
      put(Array.isArray(value) ? value.with(Number(key), other) : { ...value, [key]: other }),
    );
}

/** The value with one thing wrong. Most are of the right type, since those get furthest. */
export function spoil(whole, random) {
  const { value, put } = random.pick([...placesIn(whole)]);
  if (random.chance(0.25)) return put(random.pick(oddValues));
  if (typeof value === 'number') return put(random.pick(oddNumbers));
  if (Array.isArray(value)) return put(random.pick([[], [...value, ...value]]));
  if (isNested(value)) return put({ ...value, [random.pick(oddTexts)]: random.pick(oddValues) });
  return put(random.pick([...oddTexts, ...unstorable]));
}

/** The value with a NUL or a lone surrogate in each text in turn, and as a new key of each object. */
export function withUnstorable(whole, random) {
  return [...placesIn(whole)].flatMap(({ value, put }) => {
    const text = random.pick(unstorable);
    if (typeof value === 'string') return [put(value + text)];
    return isNested(value) && !Array.isArray(value) ? [put({ ...value, [text]: 1 })] : [];
  });
}

/** A text with a few pieces cut out or put in. */
export function garble(text, random, pieces) {
  let garbled = text;
  for (let left = random.int(1, 3); left > 0; left -= 1) {
    const at = random.int(0, garbled.length);
    const piece = random.chance(0.7) ? random.pick(pieces) : '';
    garbled = garbled.slice(0, at) + piece + garbled.slice(at + random.int(0, 2));
  }
  return garbled;
}
