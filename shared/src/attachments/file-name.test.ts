import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isStorable } from '../model/fields.ts';
import { safeName } from './file-name.ts';
import { attachmentLimits } from './limits.ts';

const asPdf = (name) => safeName(name, 'application/pdf');

test.each([
  ['Letter 12.03.2026.PDF', 'Letter 12.03.2026.pdf'],
  ['Results 12.03', 'Results 12.03.pdf'],
  ['Análisis 血圧 🙂.pdf', 'Análisis 血圧 🙂.pdf'],
  ['invoice.html', 'invoice.pdf'],
  ['../../etc/passwd', 'passwd.pdf'],
  ['C:\\Users\\a\\b.pdf', 'b.pdf'],
  ['gpj.\u202eexe.pdf', 'gpj. exe.pdf'],
  ['a"\r\nSet-Cookie: x.pdf', 'a Set-Cookie x.pdf'],
  ['<img src=x>.pdf', 'img src=x.pdf'],
  ['a\0b\ud800', 'a b\ufffd.pdf'],
  ['CON.pdf', '_CON.pdf'],
  ['.pdf', 'file.pdf'],
  ['..', 'file.pdf'],
  ['', 'file.pdf'],
])('%j is saved as %j', (given, expected) => expect(asPdf(given)).toBe(expected));

test('any name gives one that can be stored, and that the server leaves as it is', () => {
  const names = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
    fc.string({ maxLength: 300, size: 'max' }),
  );
  const holds = fc.property(names, (given) => {
    const name = asPdf(given);
    expect(name).toMatch(/^[^./\\\p{Cc}][^/\\\p{Cc}]*\.pdf$/u);
    expect([isStorable(name), name.length <= attachmentLimits.nameCharacters]).toEqual([true, true]);
    expect(asPdf(name)).toBe(name);
  });
  fc.assert(holds, { seed: 1, numRuns: 1_000 });
});
