import { expect, test } from 'vitest';
import { likelyDuplicates } from './duplicates.ts';

const someone = (name, more) => ({ name, nickname: '', birthDate: null, phone: '', ...more });
const [born, other] = [{ birthDate: '1946-04-12' }, { birthDate: '1971-02-03' }];
const known = someone('Margarida Inês Sousa', { nickname: 'Guida', ...born, phone: '+351 912 345 678' });
const phone = { phone: '912345678' };

test.each([
  ['margarida ines sousa', {}, ['sameName']],
  ['Sousa, Margarida Inês', born, ['sameName', 'birthDate']],
  ['Margarida Inês Sousa', other, ['sameName']],
  ['Margarida Sousa', {}, ['similarName']],
  ['Margarida Souza', {}, ['similarName']],
  ['Magrarida Sousa', {}, ['similarName']],
  ['Margrida Inês Sousa Lima', {}, ['similarName']],
  ['Guida Sousa', {}, ['similarName']],
  ['Margarida Lima', born, ['birthDate']],
  ['Dona G', phone, ['phone']],
  ['Margarida Sousa', { ...other, ...phone }, ['similarName', 'phone']],
  // A daughter, a husband on the same line, a stranger with her birthday, and people who share one name with her.
  ['Margarida Sousa', other, undefined],
  ['Rui Sousa', { ...other, ...phone }, undefined],
  ['Rui Lima', born, undefined],
  ['Rui Sousa', {}, undefined],
  ['Sousa Sousa', {}, undefined],
  ['Margarida', {}, undefined],
  ['Rui Lima', { phone: '678' }, undefined],
])('%s with %j is alike in %j', (name, more, alike) => {
  expect(likelyDuplicates(someone(name, more), [known])[0]?.alike).toEqual(alike);
});

test('what is missing from both is no likeness, nor are short names a letter apart', () => {
  expect(likelyDuplicates(someone('🙂'), [someone('🙃')])).toEqual([]);
  expect(likelyDuplicates(someone('Ian Lee'), [someone('Jan Lee')])).toEqual([]);
});

test('the likeliest comes first', () => {
  const found = likelyDuplicates(known, [someone('Margarida Sousa'), known]);
  expect(found.map(({ alike }) => alike)).toEqual([['sameName', 'birthDate', 'phone'], ['similarName']]);
});
