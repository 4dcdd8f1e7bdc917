import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { recordsOf, reportOf, sampleMonth } from '../../../testing/reports.ts';

const { make, person, records } = sampleMonth();
const at = '2019-01-01T00:00:00.000Z';
const about = (entity) => ({ entity, recordId: randomUUID() });
const edit = (entity) =>
  make.record('history', at, { ...about(entity), version: 1, action: 'edited', before: {}, after: {} });
const all = [
  ...records,
  ['person', person],
  ['message', { id: randomUUID(), personId: person.id, postedAt: at, text: 'For the household' }],
  edit('message'),
  edit('meal'),
  make.record('deletion', at, { ...about('dose'), record: { id: randomUUID() } }),
  recordsOf().glucose(at, 5),
  ['notification', { id: randomUUID(), personId: person.id, userId: randomUUID(), createdAt: at }],
  sampleMonth().records.find(([entity]) => entity === 'questionnaireVersion'),
];

async function exportedBy(role) {
  const order = { kind: 'record', person, seat: { role, name: 'Nia' }, syncedAt: at };
  return JSON.parse(await (await reportOf(all, order)).file.text());
}

test('it holds the person’s every record as stored, with history and the questions asked, and nothing else', async () => {
  const whole = await exportedBy('carer');
  expect(whole).toMatchObject({ format: 'kith-record', formatVersion: 1, personId: person.id, syncedAt: at });
  const held = Object.entries(whole.records).flatMap(([entity, rows]) => rows.map((row) => [entity, row]));
  const byId = (a, b) => a[1].id.localeCompare(b[1].id);
  expect(held.sort(byId)).toEqual(all.slice(0, -3).sort(byId));
});

test('a clinician’s has neither the household’s messages nor their history, whatever the device still holds', async () => {
  const { records: held } = await exportedBy('clinician');
  expect(Object.keys(held)).not.toContain('message');
  expect(held.history.map(({ entity }) => entity)).toEqual(['meal']);
});

test('it holds the facilities that the record names, and no others', async () => {
  const [named, other] = ['Hill Clinic', 'Elsewhere'].map((name) => ({ id: randomUUID(), name }));
  const request = { id: randomUUID(), personId: person.id, savedAt: at, facilityId: named.id };
  const stored = [
    ['facility', named],
    ['facility', other],
    ['facilityRequest', request],
  ];
  const { file } = await reportOf(stored, { kind: 'record', person, seat: { role: 'carer' } });
  expect(JSON.parse(await file.text()).records).toMatchObject({
    facility: [named],
    facilityRequest: [request],
  });
});
