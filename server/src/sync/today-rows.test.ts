import { randomUUID } from 'node:crypto';
import { fetchToday } from '@kith/client/replica/fetch-today';
import { seatId } from '@kith/shared/model/core-entities';
import { expect, test } from 'vitest';
import { household, member, minutesAgo, mutation, reading } from '../../../testing/accounts.ts';
import { serverForFile } from '../../../testing/fixtures.ts';
import { todayLimits, todayRows } from './today-rows.ts';

const server = await serverForFile();
const daysAgo = (days) => minutesAgo(days * 1_440);
const todayOf = ({ cookie, id }, userId = id) =>
  fetchToday({
    origin: server.url,
    userId,
    fetch: (url, init) => fetch(url, { headers: { ...init.headers, cookie } }),
  });
const within = async ({ id }, limits) =>
  (await todayRows(server.store, { ...todayLimits, lastWritten: 0, ...limits })(id)).json();
const of = ({ rows }, kind) => rows.filter(({ entity }) => entity === kind).map(({ data }) => data);
const systolics = (today) =>
  of(today, 'bloodPressureSession')
    .map(({ systolic }) => systolic)
    .sort();

const { personId, carer, worker } = await household(server);
await carer.push(
  ...[1, 2, 3, 20, 30].map((days) => reading(personId, 100 + days, 70, { takenAt: daysAgo(days) })),
  reading(personId, 200, 120, { takenAt: daysAgo(400) }),
  mutation('task.create', { id: randomUUID(), personId, title: 'Shop' }),
);

test('it gives what stands however old, the latest of each kind, and the last days', async () => {
  expect(systolics(await within(worker, { latest: 4 }))).toEqual([101, 102, 103, 120]);
  expect(systolics(await within(worker, { latest: 1 }))).toEqual([101, 102, 103]);
  expect(systolics(await within(worker, { latest: 1, recent: 2 }))).toEqual([101, 102]);
  const standing = await within(worker, { latest: 0, recent: 0 });
  expect(['alert', 'task', 'teamMember', 'syncSettings'].map((kind) => of(standing, kind).length)).toEqual([
    1, 1, 2, 1,
  ]);
});

test('it gives what was written last, however far it was back-dated', async () => {
  expect(systolics(await within(worker, { latest: 0, recent: 0, lastWritten: 100 }))).toContain(200);
});

test('past its limit it says that it is not whole, and what stands comes first', async () => {
  const { length } = (await within(worker, { latest: 0, recent: 0 })).rows;
  const cut = await within(worker, { rows: length });
  expect([cut.whole, cut.rows.length, of(cut, 'alert').length]).toEqual([false, length, 1]);
});

test('it holds only rows of the account’s own feed, and none of a team that was left', async () => {
  const stranger = await member(server, 'Sam Stranger');
  expect(of(await todayOf(worker), 'person')).toHaveLength(1);
  await carer.apply('teamMember.remove', { id: seatId(personId, worker.id), personId });
  for (const who of [carer, worker, stranger]) {
    const feed = (await who.download()).map(({ entity, id, seq, data }) => ({ entity, id, seq: +seq, data }));
    const { rows, total, whole } = await todayOf(who);
    expect([rows.toSorted((a, b) => a.seq - b.seq), total, whole]).toEqual([feed, feed.length, true]);
    expect(JSON.stringify(rows).includes('Rosa')).toBe(who === carer);
  }
  expect(await todayOf(carer, worker.id)).toBeUndefined();
});
