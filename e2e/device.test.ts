import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { household, mutation, reading } from '../testing/accounts.ts';
import { startFaultyProxy } from '../testing/faulty-proxy.ts';
import { phoneBehindProxy, phoneFor, serverForFile, signedInPhone } from '../testing/fixtures.ts';

const server = await serverForFile();

async function withOneReading() {
  const team = await household(server);
  await team.carer.push(reading(team.personId, 133, 77));
  const systolics = async () =>
    (await team.carer.records('bloodPressureSession')).map(({ systolic }) => systolic).sort();
  return { ...team, ...(await phoneBehindProxy(server, team.worker, { onDisk: true })), systolics };
}

async function secondTab({ context }) {
  const tab = await context.newPage();
  await tab.goto('/');
  return tab;
}

test('when the local write fails nothing says saved, the form keeps its values, and saving again works', async () => {
  const { phone, systolics } = await withOneReading();
  await phone.page.evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    // The write is taken and its commit then fails, as on a full disk.
    IDBObjectStore.prototype.add = function (entry) {
      const request = add.call(this, entry);
      if (!window.spaceFreed) request.addEventListener('success', () => this.transaction.abort());
      return request;
    };
  });
  await phone.startRecording('Blood pressure');
  await phone.fill('Systolic', '128');
  await phone.fill('Diastolic', '77');
  await phone.tap('Save just this one');
  await phone.sees('Not saved.');
  expect([
    await phone.count('Blood pressure saved'),
    await phone.page.getByLabel('Systolic').inputValue(),
  ]).toEqual([0, '128']);
  await phone.page.evaluate(() => Object.assign(window, { spaceFreed: true }));
  await phone.tap('Save just this one');
  await expect.poll(systolics).toEqual([128, 133]);
});

test('on a full disk the screen says so and keeps what it has, and catches up when there is room', async () => {
  const { phone, proxy, personId, carer } = await withOneReading();
  const session = await phone.context.newCDPSession(phone.page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: proxy.url, quotaSize: 1 });
  await carer.push(
    ...Array.from({ length: 200 }, (_, index) =>
      mutation('task.create', {
        id: randomUUID(),
        personId,
        title: `Task ${index}`,
        details: 'x'.repeat(20_000),
      }),
    ),
  );
  await phone.sees('This device cannot store new records');
  await phone.tap('Timeline');
  await phone.sees('133/77');
  await session.send('Storage.overrideQuotaForOrigin', { origin: proxy.url });
  await phone.tap('Today');
  await phone.sees('All 200');
  await phone.losesSightOf('This device cannot store new records');
});

test.each(['deleted', 'overwritten', 'damaged inside'])(
  'a replica that was %s downloads again, and the outbox is whole',
  async (damage) => {
    const { phone, proxy, worker, systolics } = await withOneReading();
    proxy.set('refuse');
    await phone.recordReading('12877');
    await phone.page.goto('/icons/logo.svg');
    const harm = () =>
      phone.page.evaluate(
        async ([name, damage]) => {
          const root = await navigator.storage.getDirectory();
          if (damage === 'deleted') return root.removeEntry(name);
          const handle = await root.getFileHandle(name);
          const bytes = new Uint8Array(await (await handle.getFile()).arrayBuffer());
          const file = await handle.createWritable();
          await file.write(bytes.fill(7, damage === 'overwritten' ? 0 : 16_384));
          await file.close();
        },
        [`kith-replica-${worker.id}`, damage],
      );
    // The file is refused until the worker that had it open has gone.
    await expect.poll(() => harm().then(() => 'harmed')).toBe('harmed');

    await phone.page.goto('/');
    await phone.sees('readings and alerts may be missing');
    proxy.set(({ url }) => (url.includes('sync.push') ? 'refuse' : undefined));
    await phone.page.goto('/timeline');
    for (const text of ['133/77', '128/77', 'Not sent yet']) await phone.sees(text);
    proxy.set(undefined);
    await phone.page.goto('/sync');
    await phone.sees('Stored for offline use.');
    await expect.poll(systolics).toEqual([128, 133]);
  },
);

test('"download again" fetches a fresh copy and leaves the queue alone', async () => {
  const { phone, proxy, worker } = await withOneReading();
  proxy.set(({ url }) => (url.includes('sync.push') ? 'refuse' : undefined));
  await phone.recordReading('12877');
  await server.sql(
    `update feed set data = data || '{"systolic": 134}' where user_id = $1 and entity = 'bloodPressureSession'`,
    [worker.id],
  );
  await phone.tap('Sync: 1 waiting');
  await phone.tap('Download again');
  await phone.tap('Timeline');
  for (const text of ['134/77', '128/77']) await phone.sees(text);
});

test('before the replica has started, a reading can be saved and a danger is announced', async () => {
  const { phone, proxy, worker } = await withOneReading();
  proxy.set('refuse');
  await phone.page.addInitScript(() => Object.assign(Worker.prototype, { postMessage: () => undefined }));
  await phone.page.reload();
  await phone.recordReading('19196', 'Save and alert the team');
  await phone.sees('Nobody has been told yet');
  await phone.sees('07700 900001');
  expect(await phone.outbox(worker.id)).toMatchObject([{ name: 'bloodPressure.record', alerts: 1 }]);
});

test('without OPFS the replica is kept in IndexedDB, and opens offline', async () => {
  const { personId, carer, worker } = await household(server);
  await carer.push(reading(personId, 133, 77));
  const proxy = await startFaultyProxy(server.url);
  onTestFinished(proxy.stop);
  proxy.prefix = ({ url }) =>
    url.startsWith('/assets/worker-') ? 'delete StorageManager.prototype.getDirectory;' : '';
  const phone = await phoneFor(proxy.url, { onDisk: true });
  await phone.signIn(worker.account);
  await phone.context.setOffline(true);
  await phone.page.goto('/sync');
  await phone.sees('slower storage');
  await phone.tap('Today');
  await phone.sees('133/77');
});

test('a page that the service worker missed is taken over, so that its screens open offline', async () => {
  const phone = await signedInPhone(server.url, (await household(server)).carer);
  const loaded = phone.page.waitForEvent('load');
  await (await phone.context.newCDPSession(phone.page)).send('Page.reload', { ignoreCache: true });
  await loaded;
  await phone.installed();
  await phone.context.setOffline(true);
  await phone.tap('More');
  await phone.sees('Appearance');
});

test('Background Sync sends the queue with every tab closed', async () => {
  const { phone, proxy, systolics } = await withOneReading();
  await phone.context.grantPermissions(['background-sync']);
  proxy.set('refuse');
  await phone.recordReading('12877');
  const tools = await phone.serviceWorkerTools();
  await expect
    .poll(() => phone.page.evaluate(async () => (await navigator.serviceWorker.ready).sync.getTags()))
    .toEqual(['kith-outbox']);
  await phone.page.close();
  proxy.set(undefined);
  await tools('dispatchSyncEvent', { tag: 'kith-outbox', lastChance: false });
  await expect.poll(systolics).toEqual([128, 133]);
});

test.each(['launch', 'online', 'visibilitychange'])(
  'without Background Sync, the queue is sent on %s',
  async (occasion) => {
    const { phone, proxy, systolics } = await withOneReading();
    const { page } = phone;
    await page.addInitScript(() => {
      delete ServiceWorkerRegistration.prototype.sync;
      // With no pause ever ending and no word from the replica, only the occasion can start a drain.
      const { setTimeout } = window;
      window.setTimeout = (run, ms) => setTimeout(run, ms > 400 ? 1e9 : ms);
      Worker.prototype.postMessage = () => undefined;
    });
    proxy.set('refuse');
    await page.reload();
    await phone.recordReading('12877');
    await expect.poll(() => proxy.log.some(({ body }) => body.includes('128'))).toBe(true);
    proxy.set(undefined);
    if (occasion === 'launch') await page.reload();
    else await page.evaluate((type) => document.dispatchEvent(new Event(type, { bubbles: true })), occasion);
    await expect.poll(systolics).toEqual([128, 133]);
  },
);

test('tabs share one replica and one stream, and the next takes over when the owner closes in the middle of a send', async () => {
  const { phone, proxy, systolics } = await withOneReading();
  const tab = await secondTab(phone);
  await phone.sees('133/77', tab);
  expect(phone.context.pages().map((page) => page.workers().length)).toEqual([1, 0]);
  proxy.set(({ url }) => (url.includes('sync.push') ? 'swallow' : undefined));
  await phone.recordReading('12877');
  await phone.sees('Not sent yet', tab);
  await phone.page.close();
  proxy.set(undefined);
  await phone.recordReading('12970', 'Save just this one', tab);
  await phone.synced(tab);
  expect(await systolics()).toEqual([128, 129, 133]);
});

/** Today marks its news as read after a second, and a tab that is stopped during that write would hold the outbox. */
async function withNewsRead() {
  const team = await withOneReading();
  const confirmed = () => team.phone.outbox(team.worker.id, { quiet: 1 });
  await expect.poll(confirmed).toMatchObject([{ name: 'readMark.set', state: 'confirmed' }]);
  return team;
}

test('a tab closed in the middle of a write leaves the entry whole or not at all', async () => {
  const { phone, worker, systolics } = await withNewsRead();
  const tab = await secondTab(phone);
  await tab.evaluate(() => {
    const { add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.add = function (entry) {
      const keepOpen = () => this.count().addEventListener('success', keepOpen);
      keepOpen();
      window.writing = entry.name === 'bloodPressure.record';
      return add.call(this, entry);
    };
  });
  await phone.startRecording('Blood pressure', tab);
  await tab.getByLabel('Systolic').pressSequentially('12877');
  await phone.tap('Save just this one', tab);
  await tab.waitForFunction(() => window.writing);
  await tab.close();

  await phone.startRecording('Blood pressure');
  expect([await phone.page.getByLabel('Systolic').inputValue(), await phone.outbox(worker.id)]).toEqual([
    '128',
    [],
  ]);
  await phone.tap('Save just this one');
  await expect.poll(systolics).toEqual([128, 133]);
});

test.each(['frozen by the browser', 'stopped without notice'])(
  'the visible tab works while the owner is %s',
  async (how) => {
    const { phone, personId, carer, worker, systolics } = await withNewsRead();
    const tab = await secondTab(phone);
    await phone.sees('133/77', tab);
    // IndexedDB lets no tab write while another is stopped in the middle of a write.
    const states = async () => (await phone.outbox(worker.id, { quiet: 1 })).map(({ state }) => state);
    await expect.poll(async () => (await states()).filter((state) => state !== 'confirmed')).toEqual([]);
    const session = await phone.context.newCDPSession(phone.page);
    if (how === 'frozen by the browser') {
      await session.send('Emulation.setFocusEmulationEnabled', { enabled: false });
      await session.send('Page.setWebLifecycleState', { state: 'frozen' });
    } else {
      phone.page
        .workers()[0]
        .evaluate('for (;;);')
        .catch(() => undefined);
      await session.send('Debugger.enable');
      await session.send('Debugger.pause');
    }
    await phone.recordReading('12877', 'Save just this one', tab);
    await phone.sees('128/77', tab);
    await carer.push(reading(personId, 141, 77));
    await phone.sees('141/77', tab);
    await expect.poll(systolics).toEqual([128, 133, 141]);
  },
);
