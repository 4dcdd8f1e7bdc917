import { expect, test } from 'vitest';
import { sameItem } from './same-item.ts';

const item = (label, system, code) => ({ label, coding: system ? { system, code } : null });

test.each([
  [item('Látex '), item('latex', 'Kith', 'latex'), true],
  [item('Asma', 'icd-10', 'j45'), item('Asthma', 'ICD-10', 'J45'), true],
  [item('Cough', 'ICD-10', 'R05'), item('Cough syrup', 'ATC', 'R05'), false],
  [item('Eggs'), item('Latex'), false],
])('%j and %j are the same: %s', (a, b, same) => {
  expect(sameItem(a, b)).toBe(same);
});
