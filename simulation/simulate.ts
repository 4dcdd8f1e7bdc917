import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { resend } from '@kith/client/outbox/repair';
import { saveProgramme } from '@kith/server/features/check-ins/programmes';
import { acceptInvitation, createInvitation } from '@kith/server/features/team/invitations';
import { resync } from '@kith/server/sync/resync';
import { snakeCase } from '@kith/server/sync/tables';
import { registry } from '@kith/shared/features';
import { Refusal } from '@kith/shared/model/refusal';
import { roles } from '@kith/shared/model/roles';
import { member } from '../testing/accounts.ts';
import { programmeOf } from '../testing/check-ins.ts';
import { createDatabase } from '../testing/postgres.ts';
import { startServer } from '../testing/server.ts';
import { checkSlotsHeldOnce, diaries, openDiary } from './appointments.ts';
import {
  checkNoRecheckLapsed,
  checkNothingLostOrDoubled,
  checkNoValueLost,
  checkReplicas,
  readTables,
} from './checks.ts';
import { SimulatedDevice } from './device.ts';
import { intend, responses, sequelsOf, weightedMutations } from './intents.ts';
import { Network } from './network.ts';
import { createRandom } from './random.ts';
import { Witness } from './witness.ts';

/** What a batch of runs must have met, or it has proved nothing about it. */
export const mustOccur = [
  ...['offline', 'droppedRequest', 'droppedReply', 'cutReply', 'duplicate', 'stall'],
  ...['reload', 'lostReplica', 'wrongClock', 'restart', 'resync', 'join', 'resend', 'conflict', 'rejected'],
  'overdue',
  ...registry.mutations.keys(),
];

/** A server with small pages, and four signed-in accounts. Its records are cleared for each run. */
export async function openWorld(postgresUrl) {
  const server = await startServer((await createDatabase(postgresUrl)).url, {
    tuning: { pageRows: 40, holdMs: 1_000 },
  });
  const users = await Promise.all(['Ada', 'Ben', 'Cy', 'Di'].map((name) => member(server, name)));
  await saveProgramme(
    server.store,
    users[0].account,
    programmeOf({ morning: '0 8 * * *', evening: '0 20 * * *' }),
  );
  return { server, users };
}

async function clear({ server }) {
  const kept = (entity) =>
    (entity.scope === 'everyone' && !diaries.includes(entity)) || entity.name === 'account';
  const tables = [...registry.entities.values()]
    .filter((entity) => !kept(entity))
    .map(({ name }) => snakeCase(name));
  await server.sql(`truncate feed, ${tables} cascade`);
  server.clock.aheadMs = 0;
  await resync(server.store);
}

async function invite({ server, users }, personId, role, joiner) {
  const [carer] = await server.sql(
    `select user_id from team_member where person_id = $1 and role = 'carer' order by name`,
    [personId],
  );
  if (!carer) return undefined;
  const inviter = users.find(({ id }) => id === carer.user_id).account;
  const token = await createInvitation(server.store, inviter, personId, role);
  const ignoreRefusal = (error) => assert.ok(error instanceof Refusal, error);
  return () => acceptInvitation(server.store, token, joiner.account).then(() => true, ignoreRefusal);
}

function actionsFor(run) {
  const { world, random, devices, network, saved, people, tally } = run;
  const queue = async (device, mutation, args, id = random.uuid()) => {
    saved.set(id, { id, mutation, args });
    if (mutation.permission === 'newPerson') people.push(args.id);
    await device.save(id, mutation, args);
  };

  /** A device often stays with one kind, which reaches the end of a long chain, such as restoring a dose. */
  async function save(device, choices = run.mutations) {
    const ownIds = [device.user.id, ...(await device.records({ name: 'notification' })).map(({ id }) => id)];
    for (let tries = 0; tries < 10; tries += 1) {
      const mutation = random.weighted(choices);
      const args = await intend(mutation, device, { random, personIds: people, ownIds });
      if (!args) continue;
      await queue(device, mutation, args);
      const leadsOn = args.id || args.changes;
      return leadsOn && random.chance(0.55) && save(device, sequelsOf(mutation));
    }
  }

  /** The last device is the recipient's, where there is one. */
  async function respond(device) {
    for (const one of [device, devices.at(-1)]) {
      await one.pull();
      await save(one, responses);
    }
  }

  /** Several phones send at once, while the scheduler runs and someone joins a team. */
  async function rush() {
    const join = await invite(
      world,
      random.pick([people[0], ...people]),
      random.pick(roles),
      random.pick(world.users),
    );
    const [joined] = await Promise.all([
      random.chance(0.8) && join?.(),
      world.server.services.scheduler.pass().catch((error) => assert.fail(`The scheduler failed: ${error}`)),
      ...devices.map((device) => device.drain()),
    ]);
    if (joined) tally('join');
  }

  async function retry(device) {
    const before = await device.outbox.list('refused');
    if (before.length === 0) return;
    await resend(device.outbox, random.pick(before), random.uuid);
    for (const entry of await device.outbox.list('waiting')) {
      const old = before.find(({ seq }) => seq === entry.seq);
      if (!old) continue;
      saved.set(entry.id, { ...saved.get(old.id), id: entry.id });
      saved.get(old.id).resent = true;
      tally('resend');
    }
    await device.replica.outboxChanged();
  }

  const noting = (what, act) => async (device) => {
    tally(what);
    await act(device);
  };
  const setClock = (device) => Object.assign(device, { clockAheadMs: random.pick([-1, 1, 3]) * 86_400_000 });
  return [
    [save, 52],
    [(device) => device.drain(), 14],
    [(device) => device.pull(), 10],
    [respond, 2],
    [rush, 5],
    [retry, 1.5],
    [() => world.server.advanceTo(world.server.clock.aheadMs / 60_000 + 10), 1],
    [() => network.releaseStalled(), 2],
    [(device) => Object.assign(device, { offline: !device.offline && random.chance(0.6) }), 4],
    [noting('reload', (device) => device.reload()), 2.5],
    [noting('lostReplica', (device) => device.reload({ losingReplica: true })), 0.7],
    [noting('wrongClock', setClock), 1.5],
    [noting('resync', () => resync(world.server.store)), 0.25],
    [noting('restart', () => world.server.stop().then(world.server.start)), 0.4],
  ];
}

/** The network heals, every timer runs out, and every phone sends and reads until nothing moves. */
async function settle({ world, network, devices }) {
  network.faulty = false;
  while (network.stalled.length > 0) await network.releaseStalled();
  for (let round = 0; round < 5; round += 1) {
    const ends = [];
    for (const device of devices) ends.push((await device.drain()).end);
    await world.server.advanceTo(900);
    for (const device of devices)
      ends.push((await device.pull()).end, (await device.outbox.list('waiting')).length);
    if (ends.every((end) => ['idle', 'stopped', 0].includes(end))) return;
  }
  assert.fail('The devices never came to rest');
}

/** Runs one seed, throws if a promise was broken, and adds what happened to `counts`. */
export async function simulate(world, seed, steps, counts = {}) {
  const tally = (what, by = 1) => Object.assign(counts, { [what]: (counts[what] ?? 0) + by });
  const random = createRandom(seed);
  const witness = new Witness(world.server);
  const network = new Network(world.server.url, random, tally, witness);
  const [ada, ben, cy, di] = world.users;
  const devices = [ada, ada, ben, cy, di].map((user) => new SimulatedDevice(randomUUID(), user, network));
  const run = {
    world,
    random,
    witness,
    network,
    devices,
    tally,
    saved: new Map(),
    people: [random.uuid()],
    mutations: weightedMutations(seed),
  };

  await clear(world);
  await openDiary(world, random);
  await ada.apply('person.register', { id: run.people[0], name: 'Rosa', timeZone: 'UTC', myRole: 'carer' });
  await (await invite(world, run.people[0], 'carer', ben))();
  await (await invite(world, run.people[0], 'supportWorker', cy))();
  if (seed % 3 !== 0) await (await invite(world, run.people[0], 'recipient', di))();
  try {
    for (const device of devices) await device.reload().then(() => device.pull());
    const actions = actionsFor(run);
    for (let step = 0; step < steps; step += 1) await random.weighted(actions)(random.pick(devices));
    assert.deepEqual([...new Set(witness.violations)], []);
    await settle(run);

    const tables = await readTables(world.server);
    assert.deepEqual([...new Set(witness.violations)], []);
    await checkNothingLostOrDoubled(run, tables);
    await checkReplicas(run, tables);
    checkNoValueLost(run, tables);
    checkSlotsHeldOnce(tables);
    tally('overdue', checkNoRecheckLapsed(tables));
    tally('conflict', tables.get('conflict').length);
    for (const { name, outcome } of witness.answered.values()) tally(outcome === 'applied' ? name : outcome);
    return counts;
  } finally {
    for (const device of devices) await device.close();
  }
}
