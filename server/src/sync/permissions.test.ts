import { randomUUID } from 'node:crypto';
import { registry } from '@kith/shared/features';
import { takeSeat } from '@kith/shared/people/mutations';
import { describe, expect, test } from 'vitest';
import { member, mutation, registerPerson, seat } from '../../../testing/accounts.ts';
import { openClinic } from '../../../testing/appointments.ts';
import { makeRecords } from '../../../testing/feature-records.ts';
import { serverForFile } from '../../../testing/fixtures.ts';
import { edit, readings } from '../../../testing/permissions/answers.ts';
import { forClinicians } from '../../../testing/permissions/appointments.ts';
import * as pressure from '../../../testing/permissions/blood-pressure.ts';
import * as together from '../../../testing/permissions/working-together.ts';
import { write } from './write.ts';

const server = await serverForFile();
const roles = ['recipient', 'carer', 'supportWorker', 'clinician'];
const [owner, colleague, stranger, ...members] = await Promise.all(
  ['owner', 'colleague', 'stranger', ...roles].map((name) => member(server, name)),
);
const actors = Object.fromEntries(roles.map((role, index) => [role, members[index]]));
const features = Object.values(import.meta.glob('../../../testing/permissions/*.ts', { eager: true })).filter(
  ({ inTeam }) => inTeam,
);
const cases = features.flatMap((feature) =>
  Object.entries(feature.inTeam).map((entry) => [...entry, feature]),
);
const withoutTeam = Object.assign({}, ...features.map((feature) => feature.withoutTeam));
const clinic = await openClinic(server);
const ofClinicians = forClinicians(clinic);

/** A person with one member in each role, and a feature's records, which none of those members made. */
async function team(feature, withMembers = true) {
  const personId = await registerPerson(owner);
  const seats = [
    [colleague, 'supportWorker'],
    ...(withMembers ? roles.map((role) => [actors[role], role]) : []),
  ];
  await write(server.store, [personId], async (batch) => {
    for (const [{ account }, role] of seats)
      await batch.run(account, personId, (tx) => takeSeat(tx, { personId, role, registeredPerson: false }));
  });
  return makeRecords(feature, { server, personId, owner, colleague });
}

async function attempt(who, name, args) {
  const [{ outcome, code }] = await who.push(mutation(name, args));
  return outcome === 'applied' ? 'ok' : code;
}

const tables = [...registry.entities.keys()]
  .filter((name) => name !== 'receipt')
  .map((name) => name.replace(/[A-Z]/g, '_$&'));
const everything = () =>
  server.sql(
    `select ${tables.map((table) => `(select md5(string_agg(t::text, '' order by id)) from ${table} t) as ${table}`)}`,
  );

test('the tables in testing/permissions name every mutation', () => {
  expect(
    [...cases.map(([name]) => name), ...Object.keys({ ...withoutTeam, ...ofClinicians })].sort(),
  ).toEqual([...registry.mutations.keys()].sort());
});

/** For each feature, two teams that no test changes. */
const untouched = new Map();

describe.each(cases)('%s', (name, [expected, rest], feature) => {
  const { target, args: schema } = registry.mutations.get(name);
  const argsFor = (ids, personId = ids.person) => ({
    id: target ? ids[name.split('.')[0]] : randomUUID(),
    personId,
    ...(typeof rest === 'function' ? rest(ids) : rest),
  });

  test('answers each role as the role table says', async () => {
    const answers = [];
    let ids;
    for (const role of roles) {
      // A refusal changes nothing, so the next role meets the same team.
      if (!ids || answers.at(-1) === 'ok') ids = await team(feature);
      answers.push(await attempt(actors[role], name, argsFor(ids)));
    }
    expect(answers.join(' ')).toBe(expected);
  });

  test('changes nothing for a stranger, or with another person’s ids', async () => {
    if (!untouched.has(feature)) untouched.set(feature, [await team(feature), await team(feature, false)]);
    const [own, elsewhere] = untouched.get(feature);
    const before = await everything();
    expect(await attempt(stranger, name, argsFor(own))).toBe('notInTeam');
    expect(await attempt(stranger, name, argsFor(own, randomUUID()))).toBe('notInTeam');
    for (const role of roles) expect(await attempt(actors[role], name, argsFor(elsewhere))).toBe('notInTeam');
    if (schema.shape.id) {
      const borrowed = { ...argsFor(own), id: elsewhere[name.split('.')[0]] };
      expect(await attempt(actors.carer, name, borrowed)).toBe(target ? 'notFound' : 'idTaken');
    }
    expect(await everything()).toEqual(before);
  });
});

test.each(Object.entries(withoutTeam))('%s is open to any account', async (name, args) => {
  expect(await attempt(stranger, name, args)).toBe('ok');
});

test.each(Object.entries(ofClinicians))('%s is for a clinician alone', async (name, [refusal, args]) => {
  expect(await attempt(colleague, name, args)).toBe(refusal);
  expect(await attempt(clinic.clinician, name, args)).toBe('ok');
});

test('nobody joins a team by registering its person again, or reads for another account', async () => {
  const elsewhere = await team(pressure, false);
  const [{ id }] = await server.sql('select id from notification where user_id = $1', [owner.id]);
  const before = await everything();
  expect(
    await attempt(stranger, 'person.register', { ...withoutTeam['person.register'], id: elsewhere.person }),
  ).toBe('idTaken');
  await stranger.apply('notification.markRead', { ids: [id], personId: elsewhere.person, userId: owner.id });
  expect(await everything()).toEqual(before);
});

test('one’s own entry can be corrected for 24 hours by the server’s clock, and a carer can at any time', async () => {
  const { person: personId, bloodPressure: id } = await team(pressure);
  const change = (who) => attempt(who, 'bloodPressure.edit', { id, personId, ...edit('notes', 'x') });
  server.clock.aheadMs = 23 * 3_600_000;
  expect(await change(colleague)).toBe('ok');
  server.clock.aheadMs = 25 * 3_600_000;
  expect([await change(colleague), await change(owner)]).toEqual(['tooLate', 'ok']);
  expect(
    await attempt(colleague, 'bloodPressure.addReading', {
      id,
      personId,
      reading: readings[0],
    }),
  ).toBe('tooLate');
  server.clock.aheadMs = 0;
});

test('a clinician is sent neither messages nor their history, whenever they joined', async () => {
  const { person: personId, message: id } = await team(together);
  await owner.apply('message.edit', { id, personId, changes: { text: 'Private' }, base: { text: 'Hello' } });
  await owner.apply('message.edit', {
    id,
    personId,
    changes: { text: 'Private too' },
    base: { text: 'Hello' },
  });
  await owner.apply('message.delete', { id, personId });
  await seat(server, personId, owner, stranger, 'clinician');
  const mentions = async (who) =>
    (await who.download())
      .filter(({ data }) => JSON.stringify(data).includes(id))
      .map(({ entity }) => entity)
      .sort();
  expect(await mentions(actors.supportWorker)).toEqual(['conflict', 'deletion', 'history', 'history']);
  expect([await mentions(actors.clinician), await mentions(stranger)]).toEqual([[], []]);
});
