import { catalogueOf } from '@kith/shared/messages/catalogues';
import { expect } from 'vitest';

/** A translation with its slots filled in by hand, so that a test outlasts a change of wording. It must not be the English. */
export function saidIn(language, key, values = {}) {
  const [own, english] = [catalogueOf(language)[key], catalogueOf('en')[key]];
  expect(own, `${key} in ${language}`).not.toEqual(english);
  return (own.other ?? own).replace(/\{(\w+)\}/g, (_slot, name) => values[name]);
}
