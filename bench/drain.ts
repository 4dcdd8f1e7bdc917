import assert from 'node:assert/strict';
import { household, minutesAgo, reading } from '../testing/accounts.ts';
import { milliseconds, percentile } from './figures.ts';

/** Pressures an hour apart, of which the last is taken now, and so shows on Today. */
export const backlog = (personId, size) =>
  Array.from({ length: size }, (_, index) =>
    reading(personId, 110 + (index % 40), 70, { takenAt: minutesAgo((size - 1 - index) * 60) }),
  );

/** From the network coming back to an empty queue, with Today open, and the longest that the page was busy meanwhile. */
export async function timeDrain(phone, userId, entries) {
  await phone.context.setOffline(true);
  await phone.enqueue(userId, entries);
  await phone.page.reload();
  await phone.sees('Not sent yet');
  await phone.page.getByRole('link', { name: /^Sync: .* waiting/ }).waitFor();

  await phone.page.evaluate(() => {
    const times = { longest: 0 };
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) times.longest = Math.max(times.longest, duration);
    }).observe({ type: 'longtask' });
    const send = window.fetch;
    window.fetch = (...request) =>
      new Promise((resolve, reject) => {
        const at = performance.now();
        send(...request).then((response) => {
          times.from ??= at;
          resolve(response);
        }, reject);
      });
    addEventListener('online', () => Object.assign(times, { from: performance.now() }));
    window.drained = new Promise((resolve) => {
      new MutationObserver(() => {
        if (!document.querySelector('.sync-chip').ariaLabel.includes('waiting'))
          resolve({ ms: performance.now() - times.from, longestTaskMs: times.longest });
      }).observe(document.querySelector('.sync-chip'), { attributes: true });
    });
  });
  await phone.context.setOffline(false);
  return phone.page.evaluate(() => window.drained);
}

async function measureDrain(server, size) {
  const { personId, worker } = await household(server);
  const phone = await server.openPhone();
  try {
    await phone.resume(worker.account);
    const result = await timeDrain(phone, worker.id, backlog(personId, size));
    const { rowCount } = await server.store.pool.query(
      'select from blood_pressure_session where person_id = $1',
      [personId],
    );
    assert.equal(rowCount, size, 'The server does not hold every entry');
    return result;
  } finally {
    await phone.close();
  }
}

export async function run({ tiny, runs, site }) {
  for (const [size, usualRuns] of Object.entries(tiny ? { 20: 1 } : { 1000: 3, 10000: 1 })) {
    const results = [];
    while (results.length < (runs ?? usualRuns)) results.push(await measureDrain(await site(), Number(size)));
    const times = results.map(({ ms }) => ms);
    const longest = Math.max(...results.map(({ longestTaskMs }) => longestTaskMs));
    const busy =
      longest > 0 ? `longest task on the page ${milliseconds(longest)}` : 'no task on the page over 50 ms';
    console.log(
      `Draining ${Number(size).toLocaleString('en')} queued entries: median ${milliseconds(percentile(times, 0.5))} of ${times.map(milliseconds).join(', ')}; ${busy}`,
    );
  }
}
