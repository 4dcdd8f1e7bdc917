import { Outbox } from '@kith/client/outbox/outbox';
import { followWithToday } from '@kith/client/replica/follow-with-today';
import { expect, onTestFinished, test } from 'vitest';
import { household, minutesAgo, reading } from '../../../testing/accounts.ts';
import { openMemoryDb, openReplica } from '../../../testing/device-core.ts';
import { serverForFile } from '../../../testing/fixtures.ts';

const server = await serverForFile({ tuning: { pageRows: 10, holdMs: 20_000 } });

/** A new device whose pages of history come only as the test lets them. */
async function downloading({ id, cookie }, refusesToday = () => false) {
  const phone = { now: Date.now(), pagesLet: 0, pagesStored: 0, todaysAsked: 0 };
  const clock = () => new Date(phone.now);
  const outbox = new Outbox(id, () => undefined);
  const replica = await openReplica(await openMemoryDb(), outbox, { id, name: 'Will', phone: '' }, { clock });
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  let pagesAsked = 0;
  async function send(url, init) {
    const isToday = String(url).endsWith('/today');
    const turn = isToday ? 0 : ++pagesAsked;
    if (isToday) phone.todaysAsked += 1;
    if (isToday && refusesToday()) throw new TypeError('Failed to fetch');
    while (turn > phone.pagesLet && !stop.signal.aborted) await new Promise((done) => setTimeout(done, 10));
    return fetch(url, { ...init, headers: { ...init.headers, cookie } });
  }
  const ended = followWithToday(
    {
      ...{ origin: server.url, userId: id, fetch: send, live: false, signal: stop.signal },
      onContact: () => undefined,
      async onPage(page) {
        await replica.receive(page);
        phone.pagesStored += 1;
      },
    },
    { position: () => replica.position, clock, onToday: (today) => replica.receiveToday(today) },
  );
  return Object.assign(phone, {
    ended,
    phase: () => replica.position.phase,
    hasToday: () => replica.position.today !== undefined,
    held: async (entity) => (await replica.query({ entities: [entity] })).map(({ data }) => data),
    async nextPage(afterMs) {
      phone.now += afterMs;
      phone.pagesLet += 1;
      await expect.poll(() => phone.pagesStored).toBe(phone.pagesLet);
    },
  });
}

const { personId, carer, worker } = await household(server);
await carer.push(
  ...Array.from({ length: 60 }, (_, day) =>
    reading(personId, 120, 70, { takenAt: minutesAgo((100 - day) * 1_440) }),
  ),
);

test('an alert reaches a new device while its history is still coming, and the device ends with what the feed has', async () => {
  const phone = await downloading(worker);
  await phone.nextPage(0);
  await carer.push(reading(personId, 200, 120));
  expect([phone.todaysAsked, await phone.held('alert')]).toEqual([1, []]);

  await phone.nextPage(10_000);
  await expect.poll(() => phone.held('alert')).toHaveLength(1);
  expect([(await phone.held('bloodPressureSession'))[0].systolic, phone.phase()]).toEqual([200, 'first']);

  phone.pagesLet = Infinity;
  expect([await phone.ended, phone.phase(), phone.todaysAsked]).toEqual([{ end: 'stopped' }, 'live', 2]);
  const byId = (rows) => new Map(rows.map((row) => [row.id, row]));
  for (const entity of ['alert', 'bloodPressureSession'])
    expect(byId(await phone.held(entity))).toEqual(byId(await worker.records(entity)));
});

test('a failure to fetch Today stops no page, and it is tried again after a wait', async () => {
  let refusing = true;
  const phone = await downloading(worker, () => refusing);
  await phone.nextPage(0);
  expect([phone.todaysAsked, phone.hasToday()]).toEqual([1, false]);
  refusing = false;
  await phone.nextPage(10_000);
  await expect.poll(phone.hasToday).toBe(true);
  expect(phone.phase()).toBe('first');
});
