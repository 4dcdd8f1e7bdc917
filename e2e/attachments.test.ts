import fs from 'node:fs';
import { expect, test } from 'vitest';
import { household, password, registerPerson } from '../testing/accounts.ts';
import {
  addNote,
  cameraPhoto,
  choose,
  filesOf,
  heldOn,
  pdf,
  placeName,
  pngHeader,
  share,
} from '../testing/attachments.ts';
import { backUp, folderForFile, restoreServer } from '../testing/backups.ts';
import { phoneBehindProxy, serverForFile, signedInPhone } from '../testing/fixtures.ts';

const dir = folderForFile();
const server = await serverForFile();

/** With it, files go only when the test says so, however slow the machine makes the connection seem. */
async function saveData({ context, page }) {
  const turnOn = () => Object.defineProperty(navigator.connection, 'saveData', { value: true });
  await context.addInitScript(turnOn);
  await page.evaluate(turnOn);
}

/** Runs in the page. */
async function lookAt(image) {
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const context = new OffscreenCanvas(1, 4).getContext('2d');
  context.drawImage(image, 0, 0, 1, 4);
  const colourAt = (y) => (context.getImageData(0, y, 1, 1).data[0] > 200 ? 'red' : 'blue');
  return { width, height, top: colourAt(0), bottom: colourAt(3) };
}

test('a photo taken offline is seen on another device: upright, smaller, and without its place', async () => {
  const { personId, carer, worker } = await household(server);
  const { proxy, phone } = await phoneBehindProxy(server, worker);
  const carers = await signedInPhone(server.url, carer);
  const original = await cameraPhoto(phone.page);
  expect(original.includes(placeName)).toBe(true);
  await saveData(phone);
  proxy.set('refuse');

  await phone.startRecording('Note');
  await phone.fill('Note', 'A graze on her shin');
  await choose(
    phone,
    'Choose a file',
    ['page.jpg', Buffer.from('<html><script>alert(1)</script>')],
    ['poster.png', pngHeader(19_000, 19_000)],
  );
  await phone.sees('page.jpg was not attached. Kith takes photos');
  await phone.sees('poster.png was not attached. The picture is too large');
  await choose(phone, 'Take a photo', ['shin.jpeg', original]);
  await phone.sees('shin.jpg');
  await phone.page.reload();
  await phone.sees('shin.jpg');
  await phone.tap('Save');
  await phone.page.waitForURL('/');
  await phone.syncState('2 waiting');
  await phone.page.reload();
  await phone.syncState('2 waiting');

  // The entry goes, and the team learns of a photo that still waits.
  proxy.set(undefined);
  await phone.page.evaluate(() => dispatchEvent(new Event('online')));
  await carers.open('A graze on her shin');
  await carers.sees('On its way');
  await phone.sees('This device is saving data.');
  await phone.syncState('1 waiting');
  expect(proxy.log.filter(({ url }) => url.startsWith('/api/attachments'))).toEqual([]);

  await phone.tap('Send now');
  await carers.losesSightOf('On its way');
  await carers.page.locator('.file-tile img').click();
  const shown = carers.page.getByRole('img', { name: 'shin.jpg' });
  const upright = { width: 1_632, height: 2_449, top: 'red', bottom: 'blue' };
  expect(await shown.evaluate(lookAt)).toEqual(upright);
  const [download] = await Promise.all([carers.page.waitForEvent('download'), carers.tap('Save a copy')]);
  const saved = fs.readFileSync(await download.path());
  expect(saved.length).toBeLessThan(original.length);
  const stored = await server.sql('select bytes from file_piece where person_id = $1', [personId]);
  expect(stored).toHaveLength(2);
  for (const bytes of [saved, ...stored.map(({ bytes }) => bytes)])
    expect([bytes.includes(placeName), bytes.includes('Exif')]).toEqual([false, false]);

  await carers.context.setOffline(true);
  await carers.page.reload();
  await carers.page.locator('.file-tile img').click();
  expect(await shown.evaluate(lookAt)).toEqual(upright);

  const { id } = (await carer.records('teamMember')).find(({ userId }) => userId === worker.id);
  await expect.poll(() => heldOn(phone, worker.id)).toEqual(['shin.jpg: kept']);
  await carer.apply('teamMember.remove', { id, personId });
  await expect.poll(() => heldOn(phone, worker.id)).toEqual([]);
});

test('files shared offline reach a message or the import, and signing out keeps only what is unsent', async () => {
  const { personId, carer } = await household(server);
  await registerPerson(carer, 'Tom');
  const note = await addNote(carer, personId);
  await filesOf(server, carer).attach(note, pdf());
  const { proxy, phone } = await phoneBehindProxy(server, carer);
  const { page } = phone;
  await saveData(phone);
  await page.goto(`/entries/note/${note.recordId}`);
  await phone.tap('letter.pdf');
  await phone.sees('Save a copy');
  proxy.set('refuse');

  await share(phone, ['meter.csv', 'Date,Time,Systolic,Diastolic,Pulse\n2024-03-14,08:00,131,82,70\n']);
  await page.getByRole('radio', { name: 'Rosa' }).check();
  await phone.open('Import its readings');
  await phone.sees('131/82');

  await share(phone, ['rota.pdf', '%PDF-1.7 the rota'], ['setup.pdf', 'MZ\0\0']);
  await phone.sees('setup.pdf was not attached.');
  await page.getByRole('radio', { name: 'Rosa' }).check();
  await phone.open('A message to the team');
  await phone.tap('Send');
  await page.locator('.file-tile').getByText('Not sent yet').waitFor();

  proxy.set(undefined);
  await page.evaluate(() => dispatchEvent(new Event('online')));
  await phone.syncState('1 waiting');
  await share(phone, ['left.pdf', '%PDF-1.7 never placed']);
  await phone.tap('More');
  await phone.tap('Sign out');
  await phone.sees('1 entry has not been sent');
  expect(await heldOn(phone, carer.id)).toEqual(['letter.pdf: kept', 'rota.pdf: waiting']);
  await phone.tap('Sign out anyway');
  await page.getByLabel('Email').waitFor();
  await expect.poll(() => heldOn(phone, carer.id)).toEqual(['rota.pdf: waiting']);
  expect(await page.evaluate((name) => caches.has(name), `kith-files-${carer.id}`)).toBe(false);
  expect(await carer.records('message')).toMatchObject([{ personId, text: 'rota.pdf' }]);
});

test('a file goes with every tab closed, and again from the cache when a restored server has lost it', async () => {
  const { personId, carer } = await household(server);
  const [{ recordId }, bytes] = [await addNote(carer, personId), pdf()];
  const backup = await backUp(server, dir, 'before.backup');
  const { proxy, phone } = await phoneBehindProxy(server, carer, { onDisk: true });
  const stored = () => server.sql('select bytes from file_piece where person_id = $1', [personId]);
  await phone.context.grantPermissions(['background-sync']);
  await phone.page.goto(`/entries/note/${recordId}`);
  await phone.sees('Choose a file');
  proxy.set('refuse');
  await choose(phone, 'Choose a file', ['scan.pdf', bytes]);
  await phone.sees('Not sent yet');
  const tools = await phone.serviceWorkerTools();
  await phone.page.close();
  proxy.set(undefined);
  await expect
    .poll(() => tools('dispatchSyncEvent', { tag: 'kith-outbox', lastChance: false }).then(stored))
    .toEqual([{ bytes }]);

  phone.page = await phone.context.newPage();
  await saveData(phone);
  await phone.page.goto('/sync');
  await expect.poll(() => heldOn(phone, carer.id)).toEqual(['scan.pdf: kept']);
  await restoreServer(server, backup);
  expect(await stored()).toEqual([]);
  await phone.context.request.post('/api/auth/sign-in/email', {
    data: { email: carer.account.email, password },
  });
  await phone.page.reload();
  await phone.tap('Send now');
  await expect.poll(stored).toEqual([{ bytes }]);
});
