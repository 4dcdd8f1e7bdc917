import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { defaultTuning } from '@kith/server/sync/embedded-shape';
import { password } from '../testing/accounts.ts';
import { startLink } from './slow-link.ts';

const patienceMs = 180_000;

/** Runs in the page, and notes how long after its opening each thing came. */
function watch([userId, latestId]) {
  window.times = {};
  new MutationObserver(() => {
    if (document.querySelector(`.latest[href*="${latestId}"]`)) window.times.todayMs ??= performance.now();
  }).observe(document, { subtree: true, childList: true, attributeFilter: ['href'] });
  new BroadcastChannel(`kith-${userId}`).onmessage = ({ data: { signal } }) => {
    if (signal.status?.position?.phase === 'live') window.times.wholeMs ??= performance.now();
  };
}

/** Runs in the page, and asks the replica as another tab would. */
function askReplica([userId, entities]) {
  const channel = new BroadcastChannel(`kith-${userId}`);
  channel.postMessage({ signal: { type: 'query', ticket: 'check', queries: [{ entities }] } });
  return new Promise((resolve) => {
    channel.onmessage = ({ data: { signal } }) => signal.ticket === 'check' && resolve(signal.results[0]);
  });
}

async function checkReplica({ page }, pool, userId) {
  const { rows } = await pool.query('select entity, data from feed where user_id = $1 and data is not null', [
    userId,
  ]);
  const entities = [...new Set(rows.map(({ entity }) => entity))];
  const held = JSON.parse(await page.evaluate(askReplica, [userId, entities]));
  // The device marks what it has read, and that may be on its way.
  const byKey = (all) =>
    new Map(
      all
        .filter(({ entity }) => entity !== 'readMark' && entity !== 'receipt')
        .map(({ entity, data }) => [entity + data.id, data]),
    );
  assert.deepEqual(byKey(held), byKey(rows), 'The device does not hold what its feed does');
}

/** An idle device polls. A time that can hold a poll is stretched to begin and end just after one, so that none is cut. */
async function measureIdling(link, aboutMs) {
  async function mark() {
    if (aboutMs >= defaultTuning.holdMs) {
      const [before, deadline] = [link.bytes.up, Date.now() + 2 * defaultTuning.holdMs];
      for (; link.bytes.up === before; await sleep(20))
        assert.ok(Date.now() < deadline, 'The device has stopped polling');
      await sleep(1_000);
    }
    return { ms: performance.now(), bytes: link.bytes.up + link.bytes.down };
  }
  // The device first marks Today's news as read, and the browser looks for an update.
  await sleep(Math.min(aboutMs, 45_000));
  const start = await mark();
  await sleep(Math.max(aboutMs - defaultTuning.holdMs / 2, aboutMs / 2));
  const end = await mark();
  return { ms: end.ms - start.ms, bytes: end.bytes - start.bytes };
}

/**
 * A browser that has the app's files and a sign-in, and no records, opens Today. With `todayOnly` it is closed
 * once Today shows the latest pressure. With `idleMs` it is then left alone for about that long.
 */
export async function measureNewDevice(
  { url, store, openPhone },
  { id, name, email },
  { limits, todayOnly, idleMs },
) {
  const newest = `select id from feed where user_id = $1 and entity = 'bloodPressureSession'
    order by data ->> 'takenAt' desc limit 1`;
  const [latest] = (await store.pool.query(newest, [id])).rows;
  await using opened = new AsyncDisposableStack();
  const link = opened.adopt(await startLink(new URL(url).port), (link) => link.stop());
  const phone = opened.adopt(await openPhone(link.url), (phone) => phone.close());
  const { page, context } = phone;
  await page.goto('/');
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  await context.request.post('/api/auth/sign-in/email', {
    data: { email, password },
    failOnStatusCode: true,
  });
  const session = JSON.stringify({ id, name, email, phone: '' });
  await page.evaluate((session) => localStorage.setItem('kith.session', session), session);
  await page.addInitScript(watch, [id, latest.id]);

  Object.assign(link, { limits, bytes: { up: 0, down: 0 } });
  await page.goto('/');
  await page.waitForFunction(
    (todayOnly) => window.times.todayMs && (todayOnly || window.times.wholeMs),
    todayOnly,
    {
      polling: 100,
      timeout: patienceMs,
    },
  );
  const result = { ...(await page.evaluate(() => window.times)), bytes: link.bytes.up + link.bytes.down };
  if (!todayOnly) await checkReplica(phone, store.pool, id);
  if (idleMs) result.idle = await measureIdling(link, idleMs);
  assert.deepEqual(phone.errors, []);
  return result;
}
