import path from 'node:path';
import { parseArgs } from 'node:util';
import { fold } from '@kith/shared/model/fold';
import { chromium } from 'playwright-core';
import { createServer } from 'vite';
import { receiptReader } from '../client/build/receipt-reader.ts';
import { launchOptions } from '../testing/browser.ts';
import { madeUpReceipt, randomFrom, readOn } from '../testing/made-up-receipts.ts';
import { photograph } from '../testing/receipt-photo.ts';

const { values } = parseArgs({
  options: {
    first: { type: 'string', default: '2000' },
    receipts: { type: 'string', default: '60' },
    language: { type: 'string' },
  },
});

const conditions = {
  Good: { degrees: 2, blur: 0.6, noise: 6, shadow: 0.15, ink: 30 },
  Fair: { degrees: 7, blur: 1.5, noise: 16, shadow: 0.4, ink: 70 },
  Poor: { degrees: 15, blur: 2.4, noise: 28, shadow: 0.55, ink: 110 },
};
const fonts = ['DejaVu Sans Mono', 'DejaVu Sans', 'DejaVu Serif'];
const fields = ['seller', 'orderedOn', 'amount'];

/** Runs in the page. */
async function read({ photo, language, today }) {
  await import('/@vite/env');
  const { readReceipt } = await import('/src/features/supply-orders/reader/read-receipt.ts');
  const options = {
    language,
    today,
    sellers: [],
    signal: new AbortController().signal,
    onStage: () => undefined,
  };
  return readReceipt(new Blob([Uint8Array.fromBase64(photo)]), options);
}

const server = await createServer({
  root: path.join(import.meta.dirname, '../client'),
  configFile: false,
  logLevel: 'warn',
  plugins: [receiptReader()],
  optimizeDeps: { noDiscovery: true, include: ['tesseract.js'] },
  server: { host: '127.0.0.1', port: 0, watch: null },
});
await server.listen();
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage();
await page.goto(`${server.resolvedUrls.local[0]}icons/logo.svg`);

console.log('| Photo | Seller | Date | Amount | Median time |\n| - | - | - | - | - |');
for (const [name, condition] of Object.entries(conditions)) {
  const tallies = fields.map(() => ({ right: 0, empty: 0, wrong: 0 }));
  const times = [];
  for (let seed = Number(values.first); times.length < Number(values.receipts); seed++) {
    const { lines, order, language } = madeUpReceipt(seed);
    const random = randomFrom(-seed);
    const looks = {
      font: fonts[Math.floor(random() * fonts.length)],
      degrees: condition.degrees * (2 * random() - 1),
    };
    const photo = await page.evaluate(photograph, { ...condition, ...looks, lines });
    const start = performance.now();
    const reading = await page.evaluate(read, {
      photo,
      language: values.language ?? language,
      today: readOn,
    });
    times.push(performance.now() - start);
    if (reading.outcome === 'noReader') throw new Error('The reader could not be fetched');
    for (const [index, field] of fields.entries()) {
      const got = reading.order?.[field];
      const verdict =
        got === undefined ? 'empty' : fold(`${got}`) === fold(`${order[field]}`) ? 'right' : 'wrong';
      tallies[index][verdict]++;
      if (verdict === 'wrong') console.error(`${name}, seed ${seed}: ${got} for ${order[field]}`);
    }
  }
  const cells = tallies.map(({ right, empty, wrong }) => `${right} / ${empty} / ${wrong}`);
  const median = times.sort((a, b) => a - b)[times.length >> 1];
  console.log(`| ${name} | ${cells.join(' | ')} | ${(median / 1_000).toFixed(1)} s |`);
}
await browser.close();
await server.close();
