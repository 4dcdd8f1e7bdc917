import { randomUUID } from 'node:crypto';
import { recordGlucose } from '@kith/shared/glucose/mutations';
import { afterEach, expect, test, vi } from 'vitest';
import { currentVisit, enterVisit, leaveVisit } from './current-visit.ts';
import { call, save } from './save.ts';

const phone = vi.hoisted(() => ({ account: { id: 'me' }, enqueue: vi.fn() }));
vi.mock('./device.ts', () => ({ device: () => phone }));

const people = { clinician: randomUUID(), carer: randomUUID() };
const seats = [
  { userId: 'another', personId: people.clinician, role: 'carer' },
  ...Object.entries(people).map(([role, personId]) => ({ userId: 'me', personId, role })),
];
const stored = new Map([['kith.me.remembered.teamMember', JSON.stringify(seats.map((data) => ({ data })))]]);
const storage = {
  getItem: (key) => stored.get(key) ?? null,
  setItem: (key, value) => stored.set(key, value),
  removeItem: (key) => stored.delete(key),
};
vi.stubGlobal('localStorage', storage);
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

function visitAs(role) {
  const visit = { id: randomUUID(), personId: people[role] };
  enterVisit(visit);
  return visit;
}

async function visitOfReading({ personId }) {
  const low = { id: randomUUID(), personId, value: 2.4, unit: 'mmol/L', takenAt: new Date().toISOString() };
  expect(await save(call(recordGlucose, low))).toEqual({ ok: true });
  return phone.enqueue.mock.lastCall[0][0].args.visitId;
}

test.each([
  ['has lapsed', () => vi.setSystemTime(Date.now() + 13 * 3_600_000)],
  ['was finished in another tab', leaveVisit],
])('a form that is saved after its visit %s names it only where the role needs one', async (_how, end) => {
  for (const role of ['clinician', 'carer']) {
    const visit = visitAs(role);
    expect(await visitOfReading(visit)).toBe(visit.id);
    end(visit);
    expect(currentVisit(visit.personId)).toBeUndefined();
    expect(await visitOfReading(visit)).toBe(role === 'clinician' ? visit.id : undefined);
  }
});

test('a clinician can record where the browser will store nothing more', async () => {
  visitAs('clinician');
  vi.spyOn(storage, 'setItem').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  const visit = visitAs('clinician');
  expect([currentVisit(visit.personId)?.id, await visitOfReading(visit)]).toEqual([visit.id, visit.id]);
  leaveVisit(visit);
  expect(currentVisit(visit.personId)).toBeUndefined();
});
