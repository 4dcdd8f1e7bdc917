import { randomUUID } from 'node:crypto';
import { resync } from '@kith/server/sync/resync';
import { seatId } from '@kith/shared/model/core-entities';
import { expect, onTestFinished, test } from 'vitest';
import { household, minutesAgo, mutation, password, reading } from '../testing/accounts.ts';
import { startFaultyProxy } from '../testing/faulty-proxy.ts';
import { phoneBehindProxy, phoneFor, serverForFile } from '../testing/fixtures.ts';

const server = await serverForFile({ tuning: { pageRows: 50, holdMs: 20_000 } });
const dayMs = 86_400_000;
const isPush = ({ url }) => url.includes('sync.push');

async function workerOnBadNetwork(prepare, options) {
  const team = await household(server);
  await prepare?.(team);
  const { phone, proxy } = await phoneBehindProxy(server, team.worker, options);
  const reconnect = async () => {
    proxy.set(undefined);
    await phone.page.evaluate(() => dispatchEvent(new Event('online')));
  };
  return { ...team, phone, proxy, reconnect, sessions: () => team.carer.records('bloodPressureSession') };
}

test('recorded with the server stopped and sent three days later, a reading arrives once, with its own time, marked late', async () => {
  const { phone, proxy, sessions, reconnect } = await workerOnBadNetwork();
  const then = Date.now() - 3 * dayMs;
  await server.stop();
  await phone.page.clock.setFixedTime(then);
  await phone.page.reload();
  await phone.syncState('Offline');
  await phone.recordReading('12877');
  // A second try shows that the first failed. An entry that goes at once is not announced.
  const tries = () =>
    proxy.log.filter((request) => isPush(request) && request.body.includes('bloodPressure.record'));
  await expect.poll(() => tries().length).toBeGreaterThan(1);
  await phone.page.clock.setFixedTime(Date.now());
  await server.start();
  await reconnect();
  await phone.sees('1 entry sent.');
  await phone.sees('Arrived late');
  expect(await sessions()).toMatchObject([{ systolic: 128, takenAt: new Date(then).toISOString() }]);
});

test('while the network swallows requests, an entry shows as waiting and never as synced', async () => {
  const { phone, proxy, sessions, reconnect } = await workerOnBadNetwork();
  proxy.set('swallow');
  await phone.recordReading('12877');
  await phone.sees('Not sent yet');
  expect(await phone.page.evaluate(() => navigator.onLine)).toBe(true);
  await phone.tap('Sync: 1 waiting');
  await phone.sees('Offline');
  await phone.syncState('1 waiting');
  expect([await phone.count('Recently sent'), await sessions()]).toEqual([0, []]);
  await reconnect();
  await phone.sees('Recently sent');
  expect(await sessions()).toHaveLength(1);
});

test('a double tap on Save, and a reply lost after the commit, make one record and one alert', async () => {
  const { phone, proxy, sessions, carer, worker } = await workerOnBadNetwork();
  const pushes = () =>
    proxy.log.filter((request) => isPush(request) && request.body.includes('bloodPressure.record'));
  proxy.set((request) => (isPush(request) ? (pushes().length === 0 ? 'dropReply' : undefined) : 'refuse'));
  await phone.startRecording('Blood pressure');
  await phone.fill('Systolic', '191');
  await phone.fill('Diastolic', '96');
  await phone.page.getByRole('button', { name: 'Save and alert the team' }).dblclick();
  await expect.poll(() => phone.outbox(worker.id)).toMatchObject([{ state: 'sent' }]);
  await phone.page.getByRole('timer').waitFor();
  expect(
    pushes()
      .map(({ fault }) => fault)
      .slice(0, 2),
  ).toEqual(['dropReply', undefined]);
  expect(
    [await sessions(), await carer.records('alert'), await carer.records('notification')].map(
      ({ length }) => length,
    ),
  ).toEqual([1, 1, 1]);
});

test('a worker removed while offline loses the record, and keeps the unsent entry with its reason and its warning', async () => {
  const { phone, proxy, personId, carer, worker, sessions, reconnect } = await workerOnBadNetwork();
  await phone.recordReading('12070');
  await expect.poll(() => phone.outbox(worker.id)).toMatchObject([{ state: 'confirmed' }]);
  proxy.set('refuse');
  await carer.apply('teamMember.remove', { id: seatId(personId, worker.id), personId });
  await phone.recordReading('19196', 'Save and alert the team');
  await phone.tap('Back');
  await reconnect();
  await phone.sees('Who do you look after?');
  await phone.sees('The server refused this entry, so it will not alert anyone.');
  await phone.tap('Sync: 1 to check');
  await phone.open('You are not in this person’s team.');
  await phone.page.getByRole('dialog').getByText('191/96').waitFor();
  await expect.poll(() => phone.outbox(worker.id)).toMatchObject([{ state: 'refused' }]);
  expect(await sessions()).toHaveLength(1);

  await phone.tap('Discard');
  await phone.sees('Discarding cannot be undone.');
  await phone.tap('Discard');
  await expect.poll(() => phone.outbox(worker.id)).toEqual([]);
});

/** Changes a queued entry into what only another release of the app would have sent. It waits for a drain that has already read it. */
const spoil = (phone, userId, { id }, args) =>
  phone.page.evaluate(
    ([userId, id, args]) =>
      navigator.locks.request(`kith-drain-${userId}`, async () => {
        const result = (request) =>
          new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
        const db = await result(indexedDB.open(`kith-outbox-${userId}`));
        const store = db.transaction('entries', 'readwrite').objectStore('entries');
        const entry = await result(store.get(id));
        await result(store.put({ ...entry, args: { ...entry.args, ...args } }));
        db.close();
      }),
    [userId, id, args],
  );

test('of five queued entries the refused one is flagged and counts in no total, until it is fixed', async () => {
  const { phone, proxy, worker, sessions, reconnect } = await workerOnBadNetwork();
  proxy.set('refuse');
  for (const digits of ['12070', '12070', '17070', '12070', '12070']) await phone.recordReading(digits);
  await phone.sees('5 sessions');
  await spoil(phone, worker.id, (await phone.outbox(worker.id))[2], {
    readings: [{ systolic: 170, diastolic: 190 }],
  });
  await reconnect();
  await phone.syncState('1 to check');
  await expect
    .poll(() => phone.page.getByRole('region', { name: 'Blood pressure' }).innerText())
    .toMatch(/Last 7 days\s+120\/70\s+4 sessions/);
  expect(await sessions()).toHaveLength(4);

  await phone.tap('Sync: 1 to check');
  await phone.open('Must be lower than the systolic.');
  await phone.tap('Fix and resend');
  await phone.fill('Diastolic', '90');
  await phone.tap('Resend');
  await phone.synced();
  expect((await sessions()).map(({ diastolic }) => diastolic).sort()).toEqual([70, 70, 70, 70, 90]);
});

test('what depends on a refused person waits, and goes when the person is fixed', async () => {
  const { phone, proxy, worker, reconnect } = await workerOnBadNetwork();
  proxy.set('refuse');
  await phone.page.goto('/people/new');
  await phone.fill('Full name', 'Tom');
  await phone.tap('Start their record');
  await phone.sees('No readings yet');
  await phone.recordReading('13070');
  await spoil(phone, worker.id, (await phone.outbox(worker.id))[0], { timeZone: 'Mars/Olympus' });
  await reconnect();
  await phone.tap('Sync: 2 to check');
  await phone.sees('It needs an earlier entry that was refused.');
  await phone.open('New person');
  await phone.tap('Fix and resend');
  await phone.page.getByLabel('Time zone').selectOption('Europe/Paris');
  await phone.tap('Resend');
  await phone.synced();
  const tom = (await worker.records('person')).find(({ name }) => name === 'Tom');
  expect(await worker.records('bloodPressureSession')).toMatchObject([{ personId: tom.id, systolic: 130 }]);
});

test('with a clock a day ahead the user is told, and the entry is kept and flagged but wins nothing', async () => {
  const task = { id: randomUUID() };
  const { phone, proxy, personId, carer, reconnect } = await workerOnBadNetwork(({ carer, personId }) =>
    carer.apply('task.create', { ...task, personId, title: 'Shop' }),
  );
  await phone.page.clock.setFixedTime(Date.now() + dayMs);
  await phone.recordReading('12877');
  await phone.sees('Clock was wrong');
  await phone.sees('This device’s clock is about 1 day ahead.');
  await carer.push(reading(personId, 111, 66));
  await phone.page.locator('.latest').getByText('111/66').waitFor();

  proxy.set('refuse');
  await phone.open('Shop');
  await phone.tap('Edit');
  await phone.fill('What needs doing', 'Bake');
  await phone.tap('Save changes');
  await carer.apply('task.edit', { ...task, personId, changes: { title: 'Cook' }, base: { title: 'Shop' } });
  await reconnect();
  await phone.sees('Two versions');
  expect([await carer.records('task'), await carer.records('conflict')]).toMatchObject([
    [{ title: 'Cook' }],
    [{ kept: 'Cook', proposed: 'Bake' }],
  ]);
});

test('with the hold on, a late entry waits for review, and a late dangerous one does not', async () => {
  await server.sql('update sync_settings set hold_late_entries = true');
  onTestFinished(() => server.sql('update sync_settings set hold_late_entries = false'));
  const { phone, proxy, worker, sessions, reconnect } = await workerOnBadNetwork(undefined, { onDisk: true });
  proxy.set('refuse');
  await phone.recordReading('12877');
  await phone.recordReading('19196', 'Save and alert the team');
  await expect.poll(async () => (await phone.outbox(worker.id))[0].hold).toBe('whenLate');
  // The service worker's clock cannot be moved with the page's, so it is kept out of this.
  await phone.page.evaluate(async () => (await navigator.serviceWorker.ready).unregister());
  await (await phone.context.newCDPSession(phone.page)).send('Browser.setPermission', {
    permission: { name: 'background-sync' },
    setting: 'denied',
  });
  await phone.page.clock.setFixedTime(Date.now() + 2 * dayMs);
  await reconnect();
  await expect.poll(sessions).toMatchObject([{ systolic: 191 }]);
  await phone.tap('Sync: 1 waiting');
  await phone.open('It is over a day old');
  await phone.tap('Send it');
  await expect.poll(sessions).toHaveLength(2);
});

const manyTasks = ({ carer, personId }) =>
  carer.push(
    ...Array.from({ length: 160 }, (_, index) =>
      mutation('task.create', { id: randomUUID(), personId, title: `Task ${index}` }),
    ),
  );
const downloads = (proxy) => proxy.log.filter(({ url }) => url.includes('offset=-1')).length;

test('after a 409 there is one fresh download, which goes on through a cut, a stall and reloads', async () => {
  const { phone, proxy } = await workerOnBadNetwork(manyTasks);
  const before = downloads(proxy);
  const laterPages = ({ url }) => downloads(proxy) > before && /offset=(100|150)_/.test(url);
  for (const fault of ['cutBody', 'stallBody']) {
    proxy.set((request) => (laterPages(request) ? fault : undefined));
    if (fault === 'cutBody') await resync(server.store);
    await phone.page.goto('/sync');
    await phone.sees('Downloading: 100 records so far');
    await expect.poll(() => proxy.log.some((request) => request.fault === fault)).toBe(true);
    await phone.tap('Today');
    for (const text of ['All 160', 'readings and alerts may be missing']) await phone.sees(text);
  }
  const begun = downloads(proxy);
  proxy.fault = () => undefined;
  await expect.poll(() => proxy.log.at(-1).url, { timeout: 60_000 }).toContain('live=true');
  for (const _launch of [1, 2]) await phone.page.reload().then(() => phone.synced());
  await phone.sees('All 160');
  expect(downloads(proxy)).toBe(begun);
});

test('a new device shows Today while its history is stalled, and drops what was deleted meanwhile', async () => {
  const { carer, worker, personId } = await household(server);
  const task = { id: randomUUID(), personId };
  await carer.push(
    ...Array.from({ length: 120 }, (_, day) =>
      reading(personId, 120, 70, { takenAt: minutesAgo((150 - day) * 1_440) }),
    ),
    reading(personId, 131, 79),
    mutation('task.create', { ...task, title: 'Fetch the prescription' }),
  );
  const proxy = await startFaultyProxy(server.url);
  onTestFinished(proxy.stop);
  const history = ({ url }) => (/offset=1\d\d_/.test(url) ? 'stallBody' : undefined);
  proxy.set((request) => (request.url === '/api/sync/today' ? 'refuse' : history(request)));
  const phone = await phoneFor(proxy.url);
  await phone.page.goto('/');
  await phone.page.getByLabel('Email').fill(worker.account.email);
  await phone.page.getByLabel('Password').fill(password);
  await phone.tap('Sign in');
  await phone.sees('readings and alerts may be missing. 100 records');

  const begun = downloads(proxy);
  proxy.set(history);
  await phone.sees('Today is here.');
  await phone.page.locator('.latest').getByText('131/79').waitFor();
  await phone.sees('Fetch the prescription');
  await phone.sees(/100 of 1\d\d records/);

  await carer.apply('task.delete', task);
  proxy.set(undefined);
  await phone.losesSightOf('Today is here.');
  await phone.losesSightOf('Fetch the prescription');
  expect(downloads(proxy)).toBe(begun);
});
