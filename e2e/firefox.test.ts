import { expect, onTestFinished, test } from 'vitest';
import { household, password, reading } from '../testing/accounts.ts';
import { startFaultyProxy } from '../testing/faulty-proxy.ts';
import { launchFirefox } from '../testing/firefox.ts';
import { serverForFile } from '../testing/fixtures.ts';

const server = await serverForFile();

test('the main job works in Firefox, offline too, with the replica on OPFS', async () => {
  const { personId, carer, worker } = await household(server);
  await carer.push(reading(personId, 133, 81));
  const proxy = await startFaultyProxy(server.url);
  onTestFinished(proxy.stop);
  const browser = await launchFirefox();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  const sees = (text) => expect.poll(() => page.evaluate(() => document.body.textContent)).toContain(text);
  const tap = (text) =>
    page.locator(`::-p-xpath(//*[self::a or self::button][normalize-space()="${text}"])`).click();
  async function record(digits, button) {
    await tap('Record');
    await page.locator('dialog a[href^="/blood-pressure/new"]').click();
    await page.waitForFunction(() => document.activeElement.matches('input'));
    await page.keyboard.type(digits);
    await tap(button);
  }

  await page.goto(proxy.url);
  await page.locator('input[type="email"]').fill(worker.account.email);
  await page.locator('input[type="password"]').fill(password);
  await tap('Sign in');
  await sees('133/81');
  await record('12478', 'Save just this one');
  await sees('Since you last looked');
  await sees('124/78');
  await expect.poll(() => carer.records('bloodPressureSession')).toHaveLength(2);
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  const files = await page.evaluate(async () =>
    Array.fromAsync((await navigator.storage.getDirectory()).keys()),
  );
  expect(files).toContain(`kith-replica-${worker.id}`);

  proxy.set('refuse');
  await page.goto(`${proxy.url}/timeline`);
  await sees('133/81');
  await record('19196', 'Save and alert the team');
  await sees('Nobody has been told yet');
  await page.goto(proxy.url);
  await sees('Nobody has been told yet');

  proxy.set(undefined);
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await expect.poll(() => carer.records('alert')).toHaveLength(1);
  const [{ id }] = await carer.records('alert');
  await carer.apply('alert.acknowledge', { id, personId });
  await sees('Seen by Cara Lind');
  const stored = await carer.records('bloodPressureSession');
  expect(stored.map(({ systolic }) => systolic).sort()).toEqual([124, 133, 191]);
  expect(errors).toEqual([]);
});
