// Makes the README's picture, and the manifest's pictures, from the demo.
import fs from 'node:fs';
import { freePort } from '@kith/server/db/free-port';
import { screenshotSizes } from '../client/build/manifest.ts';
import { shortcuts } from '../client/src/features/installed/shortcuts.ts';
import { openPhone } from '../testing/browser.ts';
import { root, serve } from '../testing/kith-process.ts';
import { scratchDir } from '../testing/postgres.ts';

await using opened = new AsyncDisposableStack();
const dir = scratchDir();
opened.defer(() => fs.rmSync(dir, { recursive: true }));
const server = await serve({ KITH_DATA_DIR: dir, PORT: String(await freePort()) }, '--demo');
opened.defer(() => server.stop());
const publicFile = (name) => `${root}client/public/${name}.png`;
const shoot = (page, path) => page.screenshot({ animations: 'disabled', caret: 'hide', path });

async function tour(form) {
  const { scale, ...viewport } = screenshotSizes[form];
  const phone = await openPhone(server.url, { viewport, deviceScaleFactor: scale });
  opened.defer(phone.close);
  const { page } = phone;
  await page.addInitScript(() => localStorage.setItem('kith.installBanner', '"declined"'));
  await phone.signIn({ email: 'worker@demo.test' }, 'kith-demo-1234');
  await phone.sees('unread message');
  const today = await shoot(page, publicFile(`screenshots/today-${form}`));
  await page.goto('/blood-pressure');
  await page.getByRole('radio', { name: '3 months' }).check();
  await phone.sees('Seven-day mean');
  await page.waitForTimeout(1_000);
  return { phone, shots: [today, await shoot(page, publicFile(`screenshots/pressure-${form}`))] };
}

/** Each shortcut has the icon of its row in the Record sheet. */
async function drawIcons(phone) {
  const { page } = phone;
  await phone.tap('Record');
  const drawings = {};
  for (const { name, form } of shortcuts) {
    const icon = page.locator(`dialog a[href^="${form}"] .tile`);
    drawings[`shortcut-${name}`] = (await icon.innerHTML()).replace(
      '<svg',
      '<svg style="width:96px;height:96px"',
    );
  }
  const maskable = fs.readFileSync(publicFile('icons/maskable-512'), 'base64');
  drawings['maskable-192'] = `<img width="192" src="data:image/png;base64,${maskable}">`;
  await page.goto('about:blank');
  await page.setViewportSize({ width: 192, height: 192 });
  for (const [name, drawing] of Object.entries(drawings)) {
    await page.setContent(
      `<body style="margin:0;height:192px;display:grid;place-items:center;background:#e0f1ee;color:#0d6a62">${drawing}`,
    );
    await shoot(page, publicFile(`icons/${name}`));
  }
}

await drawIcons((await tour('wide')).phone);
const { phone, shots } = await tour('narrow');
const { page } = phone;
await page.emulateMedia({ colorScheme: 'dark' });
await phone.context.setOffline(true);
await phone.recordReading('19196', 'Save and alert the team');
await page.goto('/');
await phone.sees('191/96');
await phone.sees('Resting');
shots.push(await shoot(page));

await page.goto('about:blank');
await page.setViewportSize({ width: 1_290, height: 840 });
const frame = 'width:390px;border-radius:24px;box-shadow:0 0 0 1px #0002,0 6px 20px #0002';
await page.setContent(
  `<body style="margin:30px;display:flex;gap:30px;background:#efe9df">${shots.map((png) => `<img style="${frame}" src="data:image/png;base64,${png.toString('base64')}">`).join('')}`,
);
await page.screenshot({ path: `${root}docs/images/kith.png` });
