import { expect, test } from 'vitest';
import { household, reading, registerPerson } from '../testing/accounts.ts';
import { serverWithPush } from '../testing/deliveries.ts';
import { signedInPhone } from '../testing/fixtures.ts';

const { server, subscribed } = await serverWithPush();
const manifest = await (await fetch(`${server.url}/manifest.webmanifest`)).json();

/** Runs in a page or the service worker. No desktop is there to show the icon, so what it is told is kept. */
function watchIcon() {
  const set = navigator.setAppBadge?.bind(navigator);
  navigator.setAppBadge = (count) => {
    globalThis.onIcon = count;
    return set(count);
  };
}

test('every picture in the manifest is there, at the size that it states', async () => {
  const pictures = [
    ...manifest.icons,
    ...manifest.screenshots,
    ...manifest.shortcuts.flatMap(({ icons }) => icons),
  ];
  for (const { src, sizes } of pictures) {
    const png = Buffer.from(await (await fetch(server.url + src)).arrayBuffer());
    expect(`${png.subarray(1, 4)} ${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, src).toBe(`PNG ${sizes}`);
  }
  expect(manifest.icons.map(({ purpose }) => purpose)).toContain('maskable');
  expect(new Set(manifest.screenshots.map(({ form_factor }) => form_factor))).toEqual(
    new Set(['narrow', 'wide']),
  );
});

test('Chromium can install it, and the icon counts what is unread, from a push while it is closed too', async () => {
  const { personId, carer, worker } = await household(server);
  const device = await subscribed(carer);
  await worker.push(reading(personId, 191, 96));
  await expect.poll(() => device.messages).toHaveLength(1);
  const phone = await signedInPhone(server.url, carer, { onDisk: true, permissions: ['notifications'] });
  const { page, context } = phone;
  const tools = await context.newCDPSession(page);
  expect(await tools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
  expect((await tools.send('Page.getAppManifest')).errors).toEqual([]);

  const [serviceWorker] = context.serviceWorkers();
  await serviceWorker.evaluate(watchIcon);
  const tell = await phone.serviceWorkerTools();
  await page.goto('about:blank');
  await worker.push(reading(personId, 195, 99));
  await expect.poll(() => device.messages).toHaveLength(2);
  await tell('deliverPushMessage', { data: JSON.stringify(device.messages[1]) });
  await expect.poll(() => serviceWorker.evaluate(() => globalThis.onIcon)).toBe(2);

  await page.addInitScript(watchIcon);
  await page.goto('/inbox');
  const iconShows = (count) => page.waitForFunction((count) => globalThis.onIcon === count, count);
  await iconShows(2);
  await phone.tap('Mark as read');
  await iconShows(1);
  await phone.synced();
  await phone.tap('More');
  await phone.tap('Sign out');
  await page.getByRole('dialog').getByRole('button', { name: 'Sign out' }).click();
  await page.getByLabel('Password').waitFor();
  await iconShows(0);
});

test('the banner comes at the second visit, and its button brings up the browser’s prompt', async () => {
  const phone = await signedInPhone(server.url, (await household(server)).carer);
  const { page } = phone;
  // A private profile is never offered an installation, and no test can press the browser's own dialog.
  const browserOffers = () =>
    page.evaluate(() => {
      const prompt = async () => ({ outcome: 'accepted' });
      dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
    });
  await browserOffers();
  await phone.tap('More');
  await phone.open('Install Kith');
  await page.getByRole('button', { name: 'Install', exact: true }).waitFor();
  await phone.tap('Today');
  await phone.sees('Since you last looked');
  expect(await phone.count('Install Kith')).toBe(0);

  await page.reload();
  await phone.sees('Since you last looked');
  await browserOffers();
  await phone.tap('Install');
  await phone.losesSightOf('Install Kith');
  await phone.tap('More');
  await phone.open('Install Kith');
  await phone.sees('Kith is installed');
});

test('on an iPhone the banner leads to instructions, and stays dismissed', async () => {
  const iPhone = { userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)', hasTouch: true };
  const phone = await signedInPhone(server.url, (await household(server)).carer, iPhone);
  await phone.page.reload();
  await phone.tap('Show me how');
  await phone.sees('Add to Home Screen');
  await phone.tap('Back');
  await phone.tap('No, thanks');
  // More has the banner's script loaded, so a banner that was due would come with Today.
  await phone.page.goto('/more');
  await phone.sees('Appearance');
  await phone.tap('Today');
  await phone.sees('Since you last looked');
  expect(await phone.count('Install Kith')).toBe(0);
});

test('each shortcut lands on its form, and asks whom once there are several people', async () => {
  const { carer } = await household(server);
  const phone = await signedInPhone(server.url, carer);
  const { page } = phone;
  const forms = {
    'Blood pressure': 'Reading 1 of 2',
    Glucose: 'Type what the meter shows',
    Meal: 'Food or drink',
    Dose: 'medicine',
  };
  expect(manifest.shortcuts.map(({ name }) => name)).toEqual(Object.keys(forms));
  await page.goto(manifest.shortcuts[0].url);
  await phone.sees(forms['Blood pressure']);
  await phone.sees('Rosa Lind');

  await registerPerson(carer, 'Tomas Berg');
  await phone.tap('Back');
  await phone.sees('Tomas');
  for (const { name, url } of manifest.shortcuts) {
    await page.evaluate((url) => history.pushState(null, '', url), url);
    await phone.sees('Who is this for?');
    await phone.open('Tomas Berg');
    await phone.sees(forms[name]);
    expect(await page.locator('.page-header').innerText()).toMatch(new RegExp(`${name}\\s+Tomas Berg`, 'i'));
  }
});
