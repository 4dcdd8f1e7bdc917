import { expect, test } from 'vitest';
import { waitFor } from './waits.ts';

test.each([
  [{}, undefined],
  [{ network: { saveData: true, effectiveType: '4g' } }, 'dataSaver'],
  [{ network: { effectiveType: 'slow-2g' } }, 'slow'],
  [{ network: { effectiveType: '2g' } }, 'slow'],
  [{ network: { effectiveType: '3g' } }, undefined],
  [{ poor: true }, 'slow'],
  [{ battery: { level: 0.15, charging: false } }, 'battery'],
  [{ battery: { level: 0.16, charging: false } }, undefined],
  [{ battery: { level: 0.02, charging: true } }, undefined],
])('%j makes files wait for %s', (conditions, expected) => expect(waitFor(conditions)).toBe(expected));
