import { expect, test } from 'vitest';
import { household, member, seat } from '../testing/accounts.ts';
import { choose } from '../testing/attachments.ts';
import { phoneBehindProxy, serverForFile } from '../testing/fixtures.ts';
import { photograph } from '../testing/receipt-photo.ts';

const server = await serverForFile();

const lines = [
  'Mill Lane Pharmacy',
  '14 Mill Lane, Eastwick',
  '25/04/2026 16:45',
  ['TEST STRIPS', '23.75'],
  ['SUBTOTAL', '23.75'],
  ['VAT', '4.75'],
  ['TOTAL', '28.50'],
  ['CASH', '40.00'],
  ['CHANGE', '11.50'],
];

async function takePhoto(phone, name, looks) {
  const jpeg = await phone.page.evaluate(photograph, { lines, font: 'DejaVu Sans', ...looks });
  await choose(phone, 'Take a photo', [name, Buffer.from(jpeg, 'base64')]);
}

const formOf = ({ page }) =>
  Promise.all(
    ['Seller', 'Date', 'Amount paid'].map((label) => page.getByLabel(label, { exact: true }).inputValue()),
  );

async function ordering() {
  const { personId, carer } = await household(server);
  // Unlike the shared browser, this one has its optimising compilers, which reading a photo earns back.
  const { phone, proxy } = await phoneBehindProxy(server, carer, { onDisk: true, args: [] });
  await phone.page.goto(`/supplies?person=${personId}`);
  await phone.tap('Add an order');
  const readerRequests = () => proxy.log.filter(({ url }) => url.includes('receipt-reader'));
  return { personId, carer, phone, proxy, readerRequests };
}

test('a receipt fills in an order, by a reader that is fetched on first use and then works offline', async () => {
  const { personId, carer, phone, proxy, readerRequests } = await ordering();
  const clinician = await member(server, 'Nina Cole');
  await seat(server, personId, carer, clinician, 'clinician');
  expect(readerRequests()).toEqual([]);
  // A receipt's date is believed only if it is recent.
  await phone.context.clock.setFixedTime('2026-04-26T12:00:00Z');
  proxy.set('refuse');
  await takePhoto(phone, 'receipt.jpg', { degrees: 5, blur: 1, noise: 8, shadow: 0.3 });
  await phone.sees('The receipt reader needs a connection the first time.');
  proxy.set(undefined);
  await phone.tap('Try reading it again');
  await phone.sees('Check what was read against the receipt');
  expect(await formOf(phone)).toEqual(['Mill Lane Pharmacy', '2026-04-25', '28.50']);
  expect(await carer.records('supplyOrder')).toEqual([]);

  // The photo outlasts a reload and is read again, with no network and no help from the browser's own cache.
  await phone.fill('Seller', 'Mill Lane');
  proxy.set('refuse');
  await (await phone.context.newCDPSession(phone.page)).send('Network.clearBrowserCache');
  await phone.page.reload();
  await phone.sees('Check what was read against the receipt');
  expect(await formOf(phone)).toEqual(['Mill Lane', '2026-04-25', '28.50']);

  await phone.context.clock.setSystemTime(Date.now());
  proxy.set(undefined);
  await phone.tap('Save');
  await phone.sees('25 April 2026 · 28.50');
  await expect
    .poll(() => carer.records('supplyOrder'))
    .toMatchObject([{ seller: 'Mill Lane', orderedOn: '2026-04-25', amount: 28.5 }]);
  const [{ id }] = await carer.records('supplyOrder');
  await expect.poll(() => carer.records('attachment')).toMatchObject([{ recordId: id, name: 'receipt.jpg' }]);
  expect([...(await clinician.records('supplyOrder')), ...(await clinician.records('attachment'))]).toEqual(
    [],
  );
});

test('an unreadable receipt leaves an empty form and the photo', async () => {
  const { carer, phone } = await ordering();
  await takePhoto(phone, 'blurred.jpg', { blur: 20 });
  await phone.sees('Kith could not read this receipt.');
  expect(await formOf(phone)).toEqual(['', '', '']);
  await phone.page.getByAltText('The receipt').waitFor();

  await phone.fill('Seller', 'Harbour Chemist');
  await phone.fill('Date', '2026-04-25');
  await phone.fill('Amount paid', '1.204,5');
  await phone.tap('Save');
  await phone.sees('25 April 2026 · 1,204.50');
  await expect
    .poll(() => carer.records('attachment'))
    .toMatchObject([{ entity: 'supplyOrder', name: 'blurred.jpg' }]);
});
