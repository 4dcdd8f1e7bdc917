import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { startFaultyProxy } from '../testing/faulty-proxy.ts';
import { milliseconds, percentile } from './figures.ts';
import { personWithRecords } from './records.ts';

const slowing = 4;

/** Runs in the page before the app does. The news is the last part of Today to come, since it waits for another answer. */
function noteWhenUsable() {
  const observer = new MutationObserver(() => {
    const text = document.querySelector('main')?.textContent ?? '';
    const latest = document.querySelector('.latest')?.textContent ?? /No readings yet/.exec(text)?.[0];
    if (!latest || !text.includes('Since you last looked')) return;
    observer.disconnect();
    // A task that is queued from a frame runs once that frame is drawn.
    requestAnimationFrame(() =>
      setTimeout(() => console.info(JSON.stringify({ ms: performance.now(), latest }))),
    );
  });
  observer.observe(document, { subtree: true, childList: true, characterData: true });
}

/** Runs in a page or a worker, and times a fixed sum. */
function timeSum(terms) {
  const start = performance.now();
  for (let term = 0; term < terms; term += 1) globalThis.sum = Math.sqrt(term);
  return performance.now() - start;
}

async function slow(page, rate) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate });
  return session;
}

/** How many times longer the same work takes while the browser is slowing this page: in the page, and in its worker. */
async function slowingReached(page, session, terms) {
  const best = async (place) => {
    const times = [];
    while (times.length < 3) times.push(await place.evaluate(timeSum, terms));
    return Math.min(...times);
  };
  const both = async () => [await best(page), await best(page.workers()[0])];
  const slowed = await both();
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  return (await both()).map((ms, index) => (slowed[index] / ms).toFixed(1));
}

/** A carer's phone that has the whole record and has read its news, with the app closed and the network gone. */
export async function offlinePhone(site, opened, { personId, carer }) {
  const proxy = await startFaultyProxy(site.url);
  opened.defer(proxy.stop);
  const phone = opened.adopt(await site.openPhone(proxy.url), (one) => one.close());
  phone.context.setDefaultTimeout(300_000);
  await phone.resume(carer);
  const sql = async (text) => (await site.store.pool.query(text, [personId])).rows[0];
  const latest = await sql(`select systolic || '/' || diastolic as text from blood_pressure_session
    where person_id = $1 order by taken_at desc limit 1`);
  for (const deadline = Date.now() + 120_000; latest; await sleep(100)) {
    if (await sql('select from read_mark where person_id = $1')) break;
    assert.ok(Date.now() < deadline, 'The news was never read');
  }
  await phone.synced();
  await phone.page.goto('about:blank');
  proxy.set('refuse');
  await phone.context.addInitScript(noteWhenUsable);

  /** In a new tab, from the start of its navigation. */
  return async function launch(afterwards) {
    const page = await phone.context.newPage();
    const session = await slow(page, slowing);
    // Waiting inside the page would have it run Playwright's own scripts, slowed, during the launch.
    const noted = page.waitForEvent('console', (line) => line.text().startsWith('{"ms":'));
    await page.goto('/', { waitUntil: 'commit' });
    const shown = JSON.parse((await noted).text());
    assert.ok(shown.latest.startsWith(latest?.text ?? 'No readings yet'), `Today shows ${shown.latest}`);
    await afterwards?.(page, session);
    await page.close();
    assert.deepEqual(phone.errors, []);
    return shown.ms;
  };
}

export async function run({ tiny, runs = tiny ? 1 : 9, records = tiny ? 20 : 50_000, ...options }) {
  const site = await options.site();
  await using opened = new AsyncDisposableStack();
  const launches = await Promise.all(
    [0, records].map(async (count) => offlinePhone(site, opened, await personWithRecords(site, count))),
  );
  let reached;
  async function probe(page, session) {
    reached ??= await slowingReached(page, session, tiny ? 1e5 : 2e7);
  }
  // The browser keeps a script's compiled code after its first runs, as it has on a phone in daily use.
  const warmUps = tiny ? 0 : 2;
  const times = [[], []];
  for (let turn = 0; turn < warmUps + runs; turn += 1)
    for (const [index, launch] of launches.entries()) times[index].push(await launch(probe));

  const [empty, full] = times.map((all) => all.slice(warmUps));
  const [least, middle, most] = [Number.MIN_VALUE, 0.5, 1].map((share) => (all) => percentile(all, share));
  const summary = (all) =>
    `median ${milliseconds(middle(all))}, all ${runs} from ${milliseconds(least(all))} to ${milliseconds(most(all))}`;
  const ratio = middle(full) / middle(empty);
  const verdict = (met) => (met ? 'met' : 'MISSED');
  console.log(`Offline launch to a usable Today, with the CPU slowed ${slowing}×
  With no records: ${summary(empty)}
  With ${records.toLocaleString('en')} records: ${summary(full)} (target: 1500 ms, ${verdict(middle(full) <= 1_500)})
  That is ${ratio.toFixed(2)}× the empty record's time (target: 1.2×, ${verdict(ratio <= 1.2)})
  The slowing, as measured: the page ${reached[0]}×, the worker ${reached[1]}×`);
}
