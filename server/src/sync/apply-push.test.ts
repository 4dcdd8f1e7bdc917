import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { household, mutation, reading } from '../../../testing/accounts.ts';
import { serverForFile } from '../../../testing/fixtures.ts';

const server = await serverForFile();
const { personId, carer, worker } = await household(server);
const outcomes = (results) => results.map(({ outcome, code }) => code ?? outcome);
const stored = async ({ args }) =>
  (await carer.records('bloodPressureSession')).filter(({ id }) => id === args.id.toLowerCase());

test('a refused mutation names its cause and spares the rest of its batch', async () => {
  const batch = [
    [120, 80],
    [80, 120],
    [301, 90],
    [120.5, 80],
    [130, 85],
  ].map(([top, bottom]) => reading(personId, top, bottom));
  const results = await worker.push(...batch);
  expect(outcomes(results)).toEqual(['applied', 'invalid', 'invalid', 'invalid', 'applied']);
  expect(results[1]).toEqual({
    id: batch[1].id,
    outcome: 'rejected',
    code: 'invalid',
    message: 'readings.0.diastolic: Must be lower than the systolic.',
  });
  expect((await Promise.all(batch.map(stored))).map(({ length }) => length)).toEqual([1, 0, 0, 0, 1]);
});

test('a repeated mutation gets its first answer again, and makes one record and one alert', async () => {
  const [good, bad] = [reading(personId, 191, 96), reading(personId, 80, 120)];
  const answers = await Promise.all([worker.push(good, bad, good), worker.push(good, bad, good)]);
  expect(answers[0]).toEqual(answers[1]);
  expect(outcomes(await worker.push(good, { ...bad, args: reading(personId, 120, 80).args }))).toEqual([
    'applied',
    'invalid',
  ]);
  expect(await stored(good)).toHaveLength(1);
  expect(
    (await carer.records('notification')).filter(({ recordId }) => recordId === good.args.id),
  ).toMatchObject([{ type: 'bloodPressureAlert', readAt: null }]);
});

test('a receipt belongs to its account', async () => {
  const mine = reading(personId, 120, 80);
  await worker.push(mine);
  expect(outcomes(await carer.push(mine))).toEqual(['idTaken']);
});

test('derived values and authorship are never taken from the device, and notes come back as typed', async () => {
  const notes = " שלום\r\n薬 🙂 <script>'); drop table person; -- \\u0000 \\ $1 \u202e ";
  const entry = reading(personId, 185, 85, {
    id: randomUUID().toUpperCase(),
    notes,
    category: 'normal',
    severity: 1,
    recordedBy: carer.id,
  });
  entry.id = entry.id.toUpperCase();
  expect(await worker.push(entry)).toEqual([{ id: entry.id, outcome: 'applied' }]);
  expect(await stored(entry)).toMatchObject([
    { notes, category: 'crisis', severity: 5, recordedBy: worker.id, savedAt: entry.madeAt },
  ]);
});

test('text that Postgres cannot store, and arguments of any wrong shape, are settled for good', async () => {
  const odd = [undefined, null, 7, [], { personId: 'x\0' }].map((args) =>
    mutation('bloodPressure.record', args),
  );
  const texts = ['a\0', '\ud800', 'x'.repeat(20_001)].map((notes) => reading(personId, 120, 80, { notes }));
  expect(new Set(outcomes(await worker.push(...odd, ...texts)))).toEqual(new Set(['invalid']));
});

test('an unknown mutation waits with what depends on it, and leaves no receipt', async () => {
  const id = randomUUID();
  const [unknown, child] = [
    mutation('voyage.start', { id, personId }),
    mutation('task.edit', { id, personId, changes: {}, base: {} }),
  ];
  expect(outcomes(await worker.push(unknown, child, reading(personId, 120, 80)))).toEqual([
    'unknownMutation',
    'waitingForEarlier',
    'applied',
  ]);
  expect(await server.sql('select from receipt where id = any($1)', [[unknown.id, child.id]])).toEqual([]);
});

test('a fault in the database makes one entry wait, whole, while the others go through', async () => {
  await server.sql(`alter table blood_pressure_session add constraint fault check (notes <> 'poison')`);
  const batch = [
    reading(personId, 120, 80),
    reading(personId, 200, 100, { notes: 'poison' }),
    reading(personId, 121, 81),
  ];
  const alerts = () => server.sql('select from alert where record_id = $1', [batch[1].args.id]);
  expect(outcomes(await worker.push(...batch))).toEqual(['applied', 'serverFault', 'applied']);
  expect([await alerts(), await stored(batch[2])]).toMatchObject([[], [{ systolic: 121 }]]);
  await server.sql('alter table blood_pressure_session drop constraint fault');
  expect(outcomes(await worker.push(...batch))).toEqual(['applied', 'applied', 'applied']);
  expect(await alerts()).toHaveLength(1);
});

const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));

test.each([
  ['no list', () => ({ mutations: 'x' }), 400, /mutations: Expected a value of the type array/],
  [
    'an id that is no UUID',
    () => ({ mutations: [{ ...mutation('a', {}), id: '1' }] }),
    400,
    /mutations.0.id: Expected a UUID/,
  ],
  ['no time', () => ({ mutations: [mutation('a', {}, 'today')] }), 400, /mutations.0.madeAt/],
  ['501 mutations', () => ({ mutations: Array(501).fill(mutation('a', {})) }), 400, /at most 500/],
  ['deep nesting', () => ({ mutations: [mutation('a', nested(1_000))] }), 400, /nested at most 16/],
  ['over 5 MB', () => ({ mutations: [mutation('a', 'x'.repeat(5 * 2 ** 20))] }), 413, /at most 5 MB/],
  ['another account’s entries', () => ({ userId: carer.id, mutations: [] }), 403, /userId/],
])('a push with %s is refused whole, with the cause', async (_case, body, status, message) => {
  const response = await worker.post('trpc/sync.push', { userId: worker.id, ...body() });
  expect([response.status, (await response.json()).error.message]).toEqual([
    status,
    expect.stringMatching(message),
  ]);
});

test('a push needs JSON, a sign-in, and no foreign origin', async () => {
  const body = { userId: worker.id, mutations: [] };
  const broken = await fetch(`${server.url}/api/trpc/sync.push`, {
    method: 'POST',
    headers: { cookie: worker.cookie, 'content-type': 'application/json' },
    body: '{"a',
  });
  expect([broken.status, (await broken.json()).error.message]).toEqual([400, expect.stringMatching(/JSON/)]);
  expect((await worker.post('trpc/sync.push', body, { cookie: '' })).status).toBe(401);
  expect((await worker.post('trpc/sync.push', body, { origin: 'https://elsewhere.example' })).status).toBe(
    403,
  );
  expect((await worker.post('trpc/sync.push', body, { origin: server.url })).status).toBe(200);
});
