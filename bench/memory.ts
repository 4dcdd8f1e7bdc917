import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { applyPush } from '@kith/server/sync/apply-push';
import { glucose, minutesAgo, mutation, reading } from '../testing/accounts.ts';
import { openPhone } from '../testing/browser.ts';
import { personWithRecords } from './records.ts';

/** Each screen, and something that it shows once its records are there. */
const tour = [
  ['/timeline', '.row'],
  ['/blood-pressure', '.uplot'],
  ['/glucose', '.uplot'],
  ['/sync', '.card'],
  ['/', '.latest'],
];

/** Sends a DevTools command to the page's worker, for which Playwright has no session. */
async function workerOf(page) {
  const { targetInfos } = await page.send('Target.getTargets');
  const { targetId } = targetInfos.find(({ type }) => type === 'worker');
  const { sessionId } = await page.send('Target.attachToTarget', { targetId, flatten: false });
  async function send(method, params) {
    const answer = new Promise((resolve) => page.once('Target.receivedMessageFromTarget', resolve));
    await page.send('Target.sendMessageToTarget', {
      sessionId,
      message: JSON.stringify({ id: 1, method, params }),
    });
    return JSON.parse((await answer).message).result;
  }
  return { send };
}

/** In KB. Buffers are no part of the heap itself. */
async function heapOf(target) {
  // The first collection only frees what holds the rest.
  for (let pass = 0; pass < 2; pass += 1) await target.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await target.send('Runtime.getHeapUsage');
  return [usedSize, backingStorageSize].map((bytes) => Math.round(bytes / 1024));
}

/**
 * A round is a tour of the screens, a note saved here and a correction arriving from elsewhere. The notes are dated
 * long ago, so that every round draws the same screens and whatever grows is a leak.
 */
export async function measureMemory({ url, store }, { personId, author, carer }, { warmUps, rounds }) {
  const phone = await openPhone(url);
  const { page } = phone;
  const apply = async (name, args) =>
    assert.equal((await applyPush(store, author, [mutation(name, args)]))[0].outcome, 'applied');
  const theirs = { id: randomUUID(), personId };
  await apply('note.create', { ...theirs, text: 'Round 0.', notedAt: new Date().toISOString() });
  // A small record may have nothing recent, and then no chart.
  for (const takenAt of [600, 60].map(minutesAgo))
    for (const { name, args } of [reading(personId, 118, 76), glucose(personId, 6)])
      await apply(name, { ...args, takenAt });

  async function visit(path, sign) {
    // The screen that is being left may show the same sign.
    await page.evaluate((path) => {
      document.querySelector('main h1').dataset.left = '';
      history.pushState({ step: Math.random() }, '', path);
    }, path);
    await page.locator(`main:has(h1:not([data-left])) ${sign}`).first().waitFor();
  }
  async function round(number) {
    await visit('/timeline', '.row');
    const [changes, base] = [number, number - 1].map((count) => ({ text: `Round ${count}.` }));
    await apply('note.edit', { ...theirs, changes, base });
    await phone.sees(changes.text);
    await visit(`/notes/new?person=${personId}`, 'textarea');
    await phone.fill('Note', 'Slept well.');
    await page.getByLabel('When').fill('2020-01-01T09:00');
    await phone.tap('Save');
    await page.locator('textarea').waitFor({ state: 'detached' });
    for (const [path, sign] of tour) await visit(path, sign);
  }

  try {
    await phone.resume(carer);
    const tools = await phone.context.newCDPSession(page);
    const worker = await workerOf(tools);
    const samples = [];
    let done = 0;
    for (const count of [warmUps, rounds / 2, rounds / 2]) {
      for (const until = done + count; done < until; ) await round(++done);
      await phone.synced();
      const [[pageKb], [workerKb, buffersKb]] = [await heapOf(tools), await heapOf(worker)];
      const { nodes, jsEventListeners: listeners } = await tools.send('Memory.getDOMCounters');
      samples.push({ done, pageKb, workerKb, buffersKb, nodes, listeners });
    }
    const saved = await store.pool.query('select from note where person_id = $1 and recorded_by = $2', [
      personId,
      carer.id,
    ]);
    assert.equal(saved.rowCount, done, 'The server lacks a note');
    assert.deepEqual(phone.errors, []);
    return samples;
  } finally {
    await phone.close();
  }
}

export async function run({ tiny, site }) {
  const server = await site();
  const plan = tiny ? { warmUps: 1, rounds: 0 } : { warmUps: 20, rounds: 80 };
  const samples = await measureMemory(server, await personWithRecords(server, tiny ? 20 : 5_000), plan);
  const series = (name) => samples.map((sample) => sample[name].toLocaleString('en')).join(' → ');
  console.log(
    `Memory after ${series('done')} rounds of ${tour.length + 2} screens, a save and an incoming change: page ${series('pageKb')} KB, worker ${series('workerKb')} KB, its buffers ${series('buffersKb')} KB, nodes ${series('nodes')}, listeners ${series('listeners')} (aim: level)`,
  );
}
