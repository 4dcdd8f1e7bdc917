import { registry } from '@kith/shared/features';
import { expect, test } from 'vitest';
import { createRandom } from '../../../simulation/random.ts';
import { member, mutation, reading, registerPerson, seat } from '../../../testing/accounts.ts';
import { adminOf, makeKey } from '../../../testing/api.ts';
import { arbitrary } from '../../../testing/arbitrary.ts';
import { makeRecords } from '../../../testing/feature-records.ts';
import { serverForFile } from '../../../testing/fixtures.ts';
import { fuzzSeed, garble, oddTexts, spoil, unstorable, withUnstorable } from '../../../testing/fuzz.ts';
import { callProcedure, keepSignIns } from '../../../testing/gateway.ts';
import { scratchDir } from '../../../testing/postgres.ts';
import { appRouter } from '../http/router.ts';

const server = await serverForFile({
  env: { KITH_RATE_SCALE: '1000', KITH_DATA_DIR: scratchDir() },
  tuning: { holdMs: 1 },
});
const [owner, colleague] = await Promise.all([adminOf(server, 'Sue', 'superAdmin'), member(server, 'Will')]);
const personId = await registerPerson(owner);
const restoreSignIns = await keepSignIns(server);
const signedIn = { cookie: owner.cookie };

const randomFor = (name) => createRandom(`${fuzzSeed} ${name}`);
const times = (count, make) => Array.from({ length: count }, make);
const variantsOf = (value, random, count) => [
  ...withUnstorable(value, random),
  ...times(count, () => spoil(value, random)),
];
const jsonPieces = [...'{}[]",:\\-e0', '\\u0000', '\\ud800', '\0', '\ufeff', '1e999'];

/** Fails for the inputs that got a 5xx, and gives the statuses. A hang fails by the test's own time limit. */
async function survives(inputs, send) {
  const answers = [];
  for (const input of inputs) {
    const response = await send(input);
    answers.push({ input, status: response.status, body: await response.text() });
  }
  expect(
    answers.filter(({ status, body }) => status >= 500 || body.includes('"code":"serverFault"')),
  ).toEqual([]);
  return answers.map(({ status }) => status);
}

/** The schema may ask for more than can be made from it alone. */
function madeFrom(schema, name, context) {
  try {
    return arbitrary(schema, name, context);
  } catch {
    return {};
  }
}

const features = Object.entries(import.meta.glob('../../../testing/permissions/*.ts', { eager: true }))
  .filter(([, { inTeam }]) => inTeam)
  .map(([path, feature]) => [path.split('/').at(-1), feature]);

test.each(features)('the mutations of %s apply or reject whatever they are given', async (file, feature) => {
  const random = randomFor(file);
  const personId = await registerPerson(owner);
  await seat(server, personId, owner, colleague, 'supportWorker');
  const ids = await makeRecords(feature, { server, personId, owner, colleague });

  const known = Object.entries(feature.inTeam).map(([name, [, rest]]) => [name, rest]);
  const outcomes = new Set();
  for (const [name, rest] of [...known, ...Object.entries(feature.withoutTeam ?? {})]) {
    const { target, args: schema } = registry.mutations.get(name);
    const valid = { personId, ...(typeof rest === 'function' ? rest(ids) : rest) };
    // The table's arguments are known to work, and those made from the schema have the optional fields.
    const sent = [valid, { ...valid, ...madeFrom(schema, name, { random }), personId }]
      .flatMap((args) => variantsOf({ ...args, id: undefined }, random, 8))
      .slice(0, 500)
      .map((args) => {
        const id = args?.id ?? (target ? ids[name.split('.')[0]] : random.uuid());
        return mutation(name, args?.personId ? { ...args, id } : args);
      });
    const results = await owner.push(...sent);
    expect(sent.filter((_, index) => results[index].outcome === 'retry')).toEqual([]);
    for (const { outcome } of results) outcomes.add(outcome);
  }
  expect([...outcomes].sort()).toEqual(['applied', 'rejected']);
});

test('a push’s envelope', async () => {
  const random = randomFor('envelope');
  const push = () => ({ userId: owner.id, mutations: [reading(personId, 120, 80)] });
  const texts = [
    ...[...withUnstorable(push(), random), ...times(30, () => spoil(push(), random))].map((one) =>
      JSON.stringify(one),
    ),
    ...times(20, () => garble(JSON.stringify(push()), random, jsonPieces)),
  ];
  const send = (text) => callProcedure(server, 'sync.push', appRouter.sync.push, signedIn, text);
  expect(await survives(texts, send)).toEqual(expect.arrayContaining([200, 400]));
});

test('the sync route’s offsets, handles and cursors', async () => {
  const random = randomFor('shape');
  const { headers } = await owner.shape({ offset: '-1' });
  const good = {
    offset: headers.get('electric-offset'),
    handle: headers.get('electric-handle'),
    live: 'true',
    cursor: '1',
  };
  const pieces = [...oddTexts.slice(0, -1), ...unstorable, '_', '-', '9'.repeat(15)];
  const queries = times(50, () => {
    const name = random.pick([...Object.keys(good), 'expired_handle']);
    return { ...good, [name]: garble(random.pick([good[name] ?? '', '']), random, pieces) };
  });
  expect(await survives(queries, owner.shape)).toEqual(expect.arrayContaining([200, 400, 409]));
});

test('the API for programs', async () => {
  const random = randomFor('api');
  const authorization = `Bearer ${await makeKey(owner)}`;
  const samples = [{ metric: 'heartRate', value: 170, at: new Date().toISOString() }];
  for (const [path, body] of Object.entries({
    'check-ins': { personId, questionnaire: 'morning' },
    'wearable-samples': { personId, samples },
  })) {
    const send = (input) =>
      owner.post(`v1/${path}`, input, { authorization, 'idempotency-key': random.uuid() });
    expect(await survives(variantsOf(body, random, 15), send)).toContain(400);
  }
});

test('signing in, paths and headers', async () => {
  const random = randomFor('requests');
  const pieces = [
    '%',
    '%00',
    '%zz',
    '%ed%a0%80',
    '%c0',
    '%2f',
    '%5c',
    '%0a',
    '..',
    '//',
    '?',
    ',',
    ';',
    '=',
    '"',
    'ÿ',
  ];
  // Without a well-formed email, no password is hashed.
  const signIn = { email: 'nobody', password: 'wrong', callbackURL: '/', rememberMe: true };
  await survives(variantsOf(signIn, random, 15), (body) => owner.post('auth/sign-in/email', body));

  const paths = ['icons/logo.svg', 'api/trpc/site.describe', 'api/auth/get-session', 'api/v1/openapi.json'];
  const garbled = times(60, () => garble(random.pick(paths), random, pieces));
  expect(await survives(garbled, (path) => fetch(`${server.url}/${path}`))).toContain(404);

  const usual = {
    ...signedIn,
    authorization: 'Bearer kith',
    origin: server.url,
    range: 'bytes=0-9',
    'kith-account': owner.id,
  };
  const requests = times(50, () => {
    const name = random.pick(Object.keys(usual));
    const path = random.pick([...paths, 'api/sync?offset=0_0']);
    return { path, headers: { ...usual, [name]: garble(usual[name], random, pieces) } };
  });
  expect(
    await survives(requests, ({ path, headers }) => fetch(`${server.url}/${path}`, { headers })),
  ).toContain(200);
});

const takingInput = Object.entries(appRouter._def.procedures).filter(
  ([, { _def }]) => _def.inputs.length > 0,
);

test.each(takingInput)('%s', async (name, procedure) => {
  const random = randomFor(name);
  const made = madeFrom(procedure._def.inputs[0].schema, name, { random });
  const valid = made?.personId ? { ...made, personId } : made;
  const inputs = [valid, random.pick(withUnstorable(valid, random)), ...times(6, () => spoil(valid, random))];
  const send = (input) => callProcedure(server, name, procedure, signedIn, JSON.stringify(input));
  expect(await survives(inputs, send)).not.toContain(401);
  await restoreSignIns();
});
