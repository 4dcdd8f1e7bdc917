import { expect, test } from 'vitest';
import { cardAddress, cardCode, codeIn } from './code.ts';

const [origin, personId] = ['https://kith.test', '019b5190-7c3a-7d21-8a44-5f0e6b1c9d72'];
const code = cardCode(personId);

test('a printed card keeps working, and holds no part of the id', () => {
  expect(cardAddress(origin, personId)).toBe('https://kith.test/card/69542abb1371501cbad83cdc3d26ac12');
  for (const part of personId.split('-')) expect(code).not.toContain(part);
  expect(codeIn(cardAddress(origin, personId), origin)).toBe(code);
});

test.each([
  `https://other.test/card/${code}`,
  `https://kith.test.other.test/card/${code}`,
  `https://kith.test@other.test/card/${code}`,
  `http://kith.test/card/${code}`,
  `https://kith.test/join#${code}`,
  `https://kith.test/card/${code}?then=/manage`,
  `https://kith.test/card/${'../'.repeat(10)}ab`,
  `javascript:alert(1)//${origin}/card/${code}`,
  code,
  '',
])('%s is not a card', (scanned) => expect(codeIn(scanned, origin)).toBeUndefined());
