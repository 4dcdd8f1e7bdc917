import { expect, test } from 'vitest';
import { household } from '../testing/accounts.ts';
import { phoneBehindProxy, serverForFile } from '../testing/fixtures.ts';
import { nextMark, serveNextBuild } from '../testing/next-build.ts';

const server = await serverForFile();

const offer = 'A new version of Kith is ready';
const isNext = async (page) =>
  (await page.locator('script[src]').first().getAttribute('src')).includes(nextMark);
const olderAssets = (page) =>
  page.evaluate(async (mark) => {
    const name = (await caches.keys()).find((name) => name.includes('precache'));
    const kept = await (await caches.open(name)).keys();
    return kept.filter(({ url }) => url.includes('/assets/') && !url.includes(mark)).length;
  }, nextMark);

test('an update loses neither unsent entries nor a half-filled form, and an old tab goes on working', async () => {
  const { personId, carer } = await household(server);
  const { phone, proxy } = await phoneBehindProxy(server, carer);
  const { page: typing, context } = phone;
  proxy.set(({ url }) => (url.startsWith('/api/') ? 'refuse' : undefined));
  await phone.recordReading('12478');
  // An edit keeps no draft, so a reload would lose it.
  await typing.goto(`/entries/person/${personId}`);
  await phone.tap('Edit');
  await phone.fill('Full name', 'Rosa Maria');
  const updating = await context.newPage();
  await updating.goto('/notes/new');
  await updating.getByLabel('Note', { exact: true }).fill('Slept badly');

  serveNextBuild(proxy);
  await updating.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await phone.tap('Update', updating);
  await phone.sees('Save or leave this form first', updating);
  expect(await isNext(updating)).toBe(false);
  await phone.tap('Save', updating);
  await updating.getByRole('heading', { name: 'Today', exact: true }).waitFor();
  await Promise.all([updating.waitForEvent('load'), phone.tap('Update', updating)]);
  await phone.sees('124/78', updating);
  expect([await isNext(updating), await updating.getByText(offer).count()]).toEqual([true, 0]);
  await updating.close();

  expect(await typing.getByLabel('Full name').inputValue()).toBe('Rosa Maria');
  await phone.tap('Save changes');
  await phone.losesSightOf('Save changes');
  await (await context.newCDPSession(typing)).send('Network.clearBrowserCache');
  await phone.tap('More');
  await phone.open('Reports');
  await phone.sees('Make the workbook');
  expect([await isNext(typing), (await olderAssets(typing)) > 0]).toEqual([false, true]);

  await Promise.all([typing.waitForEvent('load'), phone.tap('Update')]);
  await phone.sees('Make the workbook');
  expect(await isNext(typing)).toBe(true);
  await expect.poll(() => olderAssets(typing)).toBe(0);
  expect(await carer.records('bloodPressureSession')).toEqual([]);
  proxy.set(undefined);
  await typing.evaluate(() => dispatchEvent(new Event('online')));
  await phone.synced();
  expect(await carer.records('bloodPressureSession')).toMatchObject([{ systolic: 124 }]);
  expect(await carer.records('note')).toMatchObject([{ text: 'Slept badly' }]);
  expect(await carer.records('person')).toMatchObject([{ name: 'Rosa Maria' }]);
});
