import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cardAddress } from '@kith/shared/cards/code';
import { expect, onTestFinished, test } from 'vitest';
import { household, member, registerPerson } from '../testing/accounts.ts';
import { choose, pngHeader } from '../testing/attachments.ts';
import { phoneBehindProxy, phoneFor, serverForFile } from '../testing/fixtures.ts';
import { scratchDir } from '../testing/postgres.ts';
import { fakeCamera, film, pictureOfCode } from '../testing/qr-video.ts';

const server = await serverForFile();
const { personId, worker } = await household(server);

/** Runs in the page, and keeps every track that it is given from then on. */
function watchCamera() {
  const open = navigator.mediaDevices.getUserMedia.bind(navigator.mediaDevices);
  globalThis.tracks = [];
  navigator.mediaDevices.getUserMedia = async (wanted) => {
    const stream = await open(wanted);
    tracks.push(...stream.getTracks());
    return stream;
  };
}

function setHidden(value) {
  Object.defineProperty(document, 'hidden', { value, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

function giveDetector(rawValue) {
  globalThis.BarcodeDetector = class {
    static getSupportedFormats = async () => ['qr_code'];
    detect = async () => [{ rawValue }];
  };
}

test('a card is scanned offline by camera or from a picture, and no other code is followed', async () => {
  const folder = scratchDir();
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const video = path.join(folder, 'camera.y4m');
  const { phone, proxy } = await phoneBehindProxy(server, worker, {
    onDisk: true,
    args: fakeCamera(video),
  });
  const { page, context } = phone;
  const trackStates = () => page.evaluate(() => tracks.map(({ readyState }) => readyState));
  async function scan() {
    await phone.tap('More');
    await phone.tap('Scan a card');
  }
  proxy.set('refuse');
  await page.evaluate(watchCamera);

  await phone.tap('Team');
  await phone.open('QR card');
  const card = await page.getByRole('img', { name: 'The card’s QR code' }).screenshot();
  await page.emulateMedia({ media: 'print' });
  expect([await page.locator('body').innerText(), await page.title()]).toEqual([
    'Scan with Kith',
    'QR card · Kith',
  ]);
  await page.emulateMedia({ media: null });
  await phone.tap('Back');

  await film(page, video, pictureOfCode(cardAddress('https://other.test', personId)));
  await context.grantPermissions([]);
  await scan();
  await phone.sees('Kith is not allowed to use the camera.');
  await choose(phone, 'Use a picture of the code', ['poster.png', pngHeader(19_000, 19_000)]);
  await phone.sees('The picture is too large to open safely.');
  await choose(phone, 'Use a picture of the code', ['card.png', card]);
  await phone.tap('Open the record');
  await page.waitForURL(`/?person=${personId}`);
  await scan();
  await phone.open('Rosa Lind');
  await phone.sees('Open the record');

  await context.grantPermissions(['camera']);
  await phone.tap('Scan a card');
  await phone.sees('That code is not a card from this Kith');
  expect([page.url(), await trackStates()]).toEqual([`${proxy.url}/scan`, ['live']]);
  await page.evaluate(setHidden, true);
  await expect.poll(trackStates).toEqual(['ended']);
  await page.evaluate(setHidden, false);
  await expect.poll(trackStates).toEqual(['ended', 'live']);
  await phone.tap('More');
  await expect.poll(trackStates).toEqual(['ended', 'ended']);

  await film(page, video, `data:image/png;base64,${card.toString('base64')}`);
  await phone.tap('Scan a card');
  await page.getByRole('heading', { name: 'Rosa Lind' }).waitFor();
  await expect.poll(trackStates).toEqual(['ended', 'ended', 'ended']);
  await phone.tap('Start a visit');
  await page.waitForURL(`/visits/new?person=${personId}`);

  // Chromium on Linux has no detector of its own. This one sees the card where the library would see a foreign code.
  await film(page, video, pictureOfCode('https://other.test'));
  await page.evaluate(giveDetector, cardAddress(proxy.url, personId));
  await phone.tap('Back');
  await phone.tap('Scan a card');
  await expect.poll(trackStates).toEqual(['ended', 'ended', 'ended', 'ended']);
  await phone.sees('Open the record');
});

test('a card shows a stranger nothing, and looks the same as one that is nobody’s', async () => {
  const stranger = await member(server, 'Sam Stone');
  const ownId = await registerPerson(stranger, 'Ada Stone');
  const phone = await phoneFor(server.url);
  const { page } = phone;
  await page.goto(cardAddress(server.url, personId));
  await page.getByLabel('Password').waitFor();
  expect(await page.content()).not.toContain('Rosa');
  await phone.signIn(stranger.account);

  async function answer() {
    await phone.sees('This card opens nothing for you');
    return page.getByRole('main').ariaSnapshot();
  }
  const notShared = await answer();
  await page.goto(cardAddress(server.url, randomUUID()));
  expect(await answer()).toBe(notShared);
  await page.goto(cardAddress(server.url, ownId));
  await page.getByRole('heading', { name: 'Ada Stone' }).waitFor();
});
