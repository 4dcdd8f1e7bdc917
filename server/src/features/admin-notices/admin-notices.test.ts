import { randomUUID } from 'node:crypto';
import { worded } from '@kith/shared/notifications/words';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { member, password, reading, registerPerson } from '../../../../testing/accounts.ts';
import { adminOf } from '../../../../testing/api.ts';
import { serverWithPush } from '../../../../testing/deliveries.ts';
import { startServer } from '../../../../testing/server.ts';
import { logFault } from '../../log.ts';
import { conditions, isNearlyFull } from './conditions.ts';
import { gatherFaults } from './gather-faults.ts';
import { reportHealth } from './tell.ts';
import { checkHealth } from './watch.ts';

const { server, subscribed } = await serverWithPush();
const [carer, admin] = await Promise.all([member(server, 'Cara Lind'), adminOf(server)]);
const personId = await registerPerson(carer);

const told = async (type) =>
  (await server.sql('select user_id, title from notification where type = $1 order by title', [type])).map(
    ({ user_id, title }) => (user_id === admin.id ? title : 'to someone else'),
  );
const hoursOn = (hours) => Object.assign(server.clock, { aheadMs: hours * 3_600_000 });
const switchOff = (name) => admin.call('manage.settings.change', { [name]: false });

beforeEach(async () => {
  hoursOn(0);
  await server.sql(`delete from notification; delete from throttle where key like '% notice%';
    update sync_settings set tell_of_errors = true, tell_of_health = true`);
});

function gatherer() {
  const stopper = new AbortController();
  onTestFinished(() => stopper.abort());
  return gatherFaults(server.store, stopper.signal);
}

test('a flood of faults in two processes makes one notice an hour', async () => {
  const processes = [gatherer(), gatherer()];
  async function round(count) {
    for (let fault = 0; fault < count; fault += 1) logFault('A fault made by a test', undefined);
    await Promise.all(processes.map((report) => report()));
    return told('serverError');
  }
  const first = ['The server has had 3 faults'];
  expect(await round(3)).toEqual(first);
  expect(await round(2)).toEqual(first);
  hoursOn(1.1);
  expect(await round(0)).toEqual(first);
  expect(await round(1)).toEqual([...first, 'The server has had a fault']);
  hoursOn(3);
  await switchOff('tellOfErrors');
  expect(await round(1)).toHaveLength(2);
});

test('a notice that cannot be written is no new fault, and keeps its turn', async () => {
  const report = gatherer();
  await server.sql(`alter table notification add constraint broken check (type <> 'serverError')`);
  logFault('A fault made by a test', undefined);
  await report();
  await report();
  await server.sql('alter table notification drop constraint broken');
  await report();
  expect(await told('serverError')).toEqual(['The server has had a fault']);
});

test('each condition is reported once a day', async () => {
  const report = (condition) => reportHealth(server.store, condition, { title: condition, body: '' });
  await Promise.all(['backup', 'backup', 'disk'].map(report));
  hoursOn(23);
  await report('backup');
  expect(await told('systemHealth')).toEqual(['backup', 'disk']);
  hoursOn(25);
  await report('backup');
  await switchOff('tellOfHealth');
  await report('disk');
  expect(await told('systemHealth')).toEqual(['backup', 'backup', 'disk']);
});

test('admins hear of an account made with an invitation, unless that is off', async () => {
  async function join() {
    const { token } = await carer.call('invitation.create', { personId, role: 'supportWorker' });
    const account = { name: 'New Comer', email: `${randomUUID()}@example.test`, phone: '', password };
    await carer.call('invitation.join', { token, account });
    return told('newAccount');
  }
  expect(await join()).toEqual(['There is a new account']);
  await switchOff('tellOfNewAccounts');
  expect(await join()).toHaveLength(1);
});

test('a late scheduler is reported once it has been seen twice running', async () => {
  const check = checkHealth(server.services);
  const late = async () => {
    await check();
    return (await told('systemHealth')).includes('Timers and reminders are running late');
  };
  await carer.push(reading(personId, 191, 96));
  hoursOn(0.5);
  expect(await late()).toBe(false);
  await server.advanceTo(30);
  expect([await late(), await late()]).toEqual([false, false]);
  hoursOn(1);
  expect([await late(), await late()]).toEqual([false, true]);
});

test('a backlog is a delivery that has been due for ten minutes', async () => {
  const waiting = async (minutes) => {
    await server.sql(
      `select graphile_worker.add_job('unserved', run_at => now() - $1 * interval '1 minute')`,
      [minutes],
    );
    return conditions.backlog(server.services);
  };
  expect(await waiting(1)).toBeUndefined();
  expect(worded(await waiting(11)).title).toBe('Notifications are waiting to be sent');
});

test('a push service is failing after three failures in a row, until it accepts one', async () => {
  const device = await subscribed(carer, 403);
  const [{ id }] = await carer.query('push.devices');
  const afterTry = async () => {
    await carer.call('push.test', { id });
    const words = await conditions.pushFailing(server.services);
    return words && worded(words).body;
  };
  expect([await afterTry(), await afterTry()]).toEqual([undefined, undefined]);
  expect(await afterTry()).toContain('The last 3 tries failed. The push service answered 403.');
  device.status = 201;
  expect(await afterTry()).toBeUndefined();
});

test('a running server reports its own faults', async () => {
  const watched = await startServer(server.databaseUrl, { tuning: { watchPauseMs: 20 } });
  onTestFinished(watched.stop);
  logFault('A fault made by a test', undefined);
  await expect.poll(() => told('serverError')).toEqual(['The server has had a fault']);
});

test.each([
  [0.4, 4, true],
  [0.6, 4, false],
  [4, 100, true],
  [6, 100, false],
  [9, 4_000, true],
  [11, 4_000, false],
])('%d GB free of %d is nearly full: %s', (free, total, full) => {
  expect(isNearlyFull(free * 1e9, total * 1e9)).toBe(full);
});
