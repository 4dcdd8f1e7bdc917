import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { member } from '../../../testing/accounts.ts';
import { adminOf, makeKey } from '../../../testing/api.ts';
import { serverForFile } from '../../../testing/fixtures.ts';
import { gatewayOf } from '../../../testing/gateway.ts';
import { pruneLimits } from './limiter.ts';
import { rates } from './limits.ts';
import { keysKept, RateCounter } from './rate-counter.ts';

const server = await serverForFile();
const [one, other] = await Promise.all([adminOf(server), member(server, 'Will Moss')]);

describe('the counter', () => {
  const start = Date.now();
  function counter(sql = server.store.pool) {
    const time = { now: start };
    const query = vi.fn((...statement) => sql.query(...statement));
    const stopper = new AbortController();
    onTestFinished(() => stopper.abort());
    const counting = {
      sql: { query },
      clock: () => new Date(time.now),
      hash: String,
      stopping: stopper.signal,
    };
    return Object.assign(new RateCounter(counting), { time, query });
  }
  const allowed = (by, key, limit, times) =>
    Array.from({ length: times }, () => by.take(key, limit)).filter((waitMs) => waitMs === 0).length;

  test('shares one count between servers, and starts again after a minute', async () => {
    const [first, second] = [counter(), counter()];
    expect(allowed(first, 'shared', 1_000, 40)).toBe(40);
    await first.settle();
    second.time.now += 20_000;
    second.take('shared', 1_000);
    await second.settle();
    expect(allowed(second, 'shared', 1_000, 2_000)).toBe(959);
    expect(second.take('shared', 1_000)).toBe(40_000);
    await second.settle();
    second.time.now += 40_000;
    expect(second.take('shared', 1_000)).toBe(0);
    await second.settle();
    expect(await server.sql(`select requests from gateway.rate where key = 'shared'`)).toEqual([
      { requests: 1 },
    ]);
  });

  test('settles a thousand devices’ requests in one statement', async () => {
    const only = counter();
    for (let device = 0; device < 1_000; device += 1) allowed(only, `device ${device}`, rates.polls, 5);
    await only.settle();
    expect(only.query).toHaveBeenCalledTimes(1);
    expect(await server.sql(`select sum(requests) from gateway.rate where key like 'device %'`)).toEqual([
      { sum: '5000' },
    ]);
  });

  test('goes by its own count while Postgres is away, and keeps a bounded number of keys', async () => {
    const only = counter({ query: () => Promise.reject(new Error('Away')) });
    expect(allowed(only, 'alone', 10, 4)).toBe(4);
    await only.settle();
    expect(allowed(only, 'alone', 10, 20)).toBe(6);
    for (let key = 0; key < keysKept + 100; key += 1) only.take(String(key), 10);
    expect([only.size, only.query.mock.calls.length]).toEqual([keysKept, 1]);
  });

  test('lets one account write 100 times a second, with each write waking four of its devices', () => {
    const only = counter({ query: async () => ({ rows: [] }) });
    let waitMs = 0;
    for (; only.time.now < start + 120_000; only.time.now += 10)
      for (const name of ['calls', 'polls', 'polls', 'polls', 'polls'])
        waitMs += only.take(name, rates[name]) + only.take('address', rates.address);
    expect(waitMs).toBe(0);
  });
});

describe('past a rate', () => {
  const now = new Date();
  const store = { ...server.store, clock: () => now };
  const gateway = () => gatewayOf(server, { KITH_RATE_SCALE: '0.001' }, { store });
  const keyed = async () => ({ authorization: `Bearer ${await makeKey(one)}` });
  const cookies = async () => [{ cookie: one.cookie }, { cookie: other.cookie }];

  test.each([
    ['requests from this account', 12, '/api/trpc/email.status', cookies],
    ['sync requests from this account', 30, '/api/sync', cookies],
    ['requests with this API key', 12, '/api/v1/check-ins', async () => [await keyed(), await keyed()], {}],
  ])('%s are refused past %d, on every server, and nobody else’s', async (what, max, path, callers, body) => {
    const [[headers, neighbour], here, there] = [await callers(), gateway(), gateway()];
    // Each from an address of its own, so that only this limit can be met.
    let sent = 0;
    const status = async (send, headers) =>
      (await send(path, { from: `2001:db8:${max}:${++sent}::`, headers, body })).status;
    for (let count = 0; count < max; count += 1) expect(await status(here, headers)).not.toBe(429);
    const refused = await here(path, { headers, body });
    expect([
      refused.status,
      refused.headers.get('retry-after'),
      (await refused.json()).error.message,
    ]).toEqual([429, '60', `Too many ${what}: the limit is ${max} a minute. Try again in a minute.`]);
    expect(await status(here, neighbour)).not.toBe(429);
    // A server that knew nothing of the other would allow `max` more.
    sent = 0;
    await expect.poll(() => status(there, headers), { interval: 100 }).toBe(429);
    expect(sent).toBeLessThan(max);
  });

  test('a new device’s first rows have a lower limit than the feed', async () => {
    const [[headers], send] = [await cookies(), gateway()];
    const status = async (path) => (await send(path, { headers })).status;
    expect([await status('/api/sync/today'), await status('/api/sync/today')]).toEqual([200, 429]);
    expect(await status('/api/sync')).not.toBe(429);
  });

  test('an address is counted by its /64, a stranger sooner, and a probe never', async () => {
    const send = gateway();
    const statuses = async (count, path, headers) => {
      const all = [];
      for (let host = 1; host <= count; host += 1)
        all.push((await send(path, { from: `2001:db8::${host}`, headers })).status);
      return all;
    };
    const signedIn = { cookie: one.cookie };
    expect(await statuses(4, '/api/nothing')).toEqual([404, 404, 404, 429]);
    expect((await statuses(117, '/api/nothing', signedIn)).indexOf(429)).toBe(116);
    expect(await statuses(1, '/api/health')).toEqual([200]);
    expect((await send('/api/nothing', { from: '2001:db8:0:1::1' })).status).toBe(404);
  });
});

test('counts that have ended are pruned', async () => {
  await server.sql(
    `insert into gateway.rate values ('old', 1, now() - interval '1 hour'), ('new', 1, 'infinity')`,
  );
  await pruneLimits(server.store);
  expect(await server.sql(`select key from gateway.rate where key in ('old', 'new')`)).toEqual([
    { key: 'new' },
  ]);
});
