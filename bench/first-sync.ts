import { milliseconds, percentile } from './figures.ts';
import { measureNewDevice } from './new-device.ts';
import { personWithRecords } from './records.ts';

const count = (records) => `${records.toLocaleString('en')} records`;
const kilobytes = (bytes) => `${Math.round(bytes / 1_000).toLocaleString('en')} KB`;

function median(results, figure) {
  const times = results.map((result) => result[figure]);
  return `median ${milliseconds(percentile(times, 0.5))} of ${times.map(milliseconds).join(', ')}`;
}

/** Times run from opening the app, signed in and with its files cached. Bytes are HTTP's, both ways, without TLS. */
export async function run({ tiny, runs = tiny ? 1 : 3, records = 50_000, ...options }) {
  const sizes = tiny ? [50] : [Math.round(records / 10), records];
  const limits = tiny ? { kilobits: 4_000, latencyMs: 10 } : { kilobits: 400, latencyMs: 400 };
  const idleMs = tiny ? 100 : 60_000;
  const site = await options.site();
  const accounts = new Map();
  for (const size of sizes) accounts.set(size, (await personWithRecords(site, size)).carer);
  await site.store.pool.query('vacuum analyze feed');
  const measure = (size, how = {}) => measureNewDevice(site, accounts.get(size), how);

  for (const size of sizes) {
    const results = [];
    for (let turn = 0; turn < runs; turn += 1) results.push(await measure(size));
    console.log(`A new device with ${count(size)}, to Today: ${median(results, 'todayMs')}`);
    console.log(
      `The same, to the whole record: ${median(results, 'wholeMs')}; ${kilobytes(results[0].bytes)}`,
    );
  }

  const [least, most] = [sizes[0], sizes.at(-1)];
  const link = `At ${limits.kilobits} kbit/s and ${limits.latencyMs} ms`;
  const { todayMs, wholeMs, idle } = await measure(least, { limits, idleMs });
  console.log(
    `${link}, ${count(least)}: Today in ${milliseconds(todayMs)}, whole in ${milliseconds(wholeMs)}`,
  );
  if (most !== least) {
    const large = await measure(most, { limits, todayOnly: true });
    console.log(`${link}, ${count(most)}: Today in ${milliseconds(large.todayMs)}`);
  }
  console.log(
    `An idle hour: ${kilobytes((idle.bytes * 3_600_000) / idle.ms)}, scaled from ${idle.bytes} bytes in ${(idle.ms / 1_000).toFixed(1)} s`,
  );
}
