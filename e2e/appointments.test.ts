import fs from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { household, member, registerPerson, seat } from '../testing/accounts.ts';
import { addClinic, booking, openClinic } from '../testing/appointments.ts';
import { serverForFile, signedInPhone } from '../testing/fixtures.ts';

const server = await serverForFile();
const inLondon = { timezoneId: 'Europe/London' };
const choose = ({ page }, name) => page.getByRole('radio', { name, exact: true }).check();
const timesOf = async (who) =>
  (await who.records('appointment')).map(({ startsAt }) => startsAt.slice(11, 16));
const violations = async ({ page }) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id);

test('of two offline bookings of one slot, one wins and the other is offered free slots', async () => {
  await openClinic(server, { startsOn: '2090-01-02' });
  const [{ carer }, nephew] = [await household(server), await member(server, 'Ned Oakes')];
  await registerPerson(nephew, 'Olive Oakes');
  const phones = await Promise.all([carer, nephew].map((who) => signedInPhone(server.url, who, inLondon)));
  for (const phone of phones) {
    await phone.context.setOffline(true);
    await phone.tap('More');
    await phone.tap('Appointments');
    await phone.tap('Book');
    await phone.fill('Or look from another date', '2090-01-02');
    await choose(phone, '10:00');
    await phone.fill('What it is for', 'Knee; left, again');
    await phone.tap('Book');
    await phone.sees('Not confirmed yet');
  }
  const [first, second] = phones;
  await first.context.setOffline(false);
  await first.losesSightOf('Not confirmed yet');
  await first.sees('Booked');

  await second.tap('Today');
  await second.sees('Not confirmed yet');
  await second.context.setOffline(false);
  await second.sees('Someone else booked that time first.');
  await second.page.reload();
  await second.sees('Olive Oakes’s appointment was not booked');
  await second.sees('Tap a free time');
  expect(await violations(second)).toEqual([]);
  await second.tap('2 Jan 2090, 10:20');
  await second.losesSightOf('was not booked');
  await expect.poll(() => timesOf(nephew)).toEqual(['10:20']);
  await second.sees('Booked');
  await second.sees('Knee; left, again');
  expect(await timesOf(carer)).toEqual(['10:00']);

  await first.tap('Move');
  await choose(first, '11:00');
  await first.tap('Move');
  await expect.poll(() => timesOf(carer)).toEqual(['11:00']);
  await first.tap('Cancel appointment');
  await first.tap('Cancel appointment');
  await first.sees('Book again');
  await first.synced();
  await first.page.reload();
  await first.context.setOffline(true);
  await first.tap('Add to a calendar');
  const [download] = await Promise.all([first.page.waitForEvent('download'), first.tap('Download')]);
  expect(fs.readFileSync(await download.path(), 'utf8').split('\r\n')).toEqual(
    expect.arrayContaining([
      'DTSTART:20900102T110000Z',
      'SEQUENCE:3',
      'DESCRIPTION:Knee\\; left\\, again',
      'STATUS:CANCELLED',
    ]),
  );
});

test('a clinician publishes hours, and runs the day list offline', async () => {
  const [{ carer, personId }, nurse] = [await household(server), await member(server, 'Nia Okafor')];
  const facilityId = await addClinic(server, 'Hill Clinic');
  await seat(server, personId, carer, nurse, 'clinician');
  const phone = await signedInPhone(server.url, nurse, inLondon);
  await phone.tap('More');
  await phone.tap('Your hours');
  await phone.tap('Add');
  await phone.page.getByLabel('Facility').selectOption('Hill Clinic');
  await phone.tap('Publish');
  await phone.sees('09:00 to 12:00');
  await phone.synced();

  // A Monday in summer, when nine in London is eight in UTC.
  const at = (time) => ({ clinicianId: nurse.id, facilityId, startsAt: `2090-07-03T${time}Z` });
  await carer.apply('appointment.book', booking(personId, at('08:00:00')));
  await carer.apply('appointment.book', booking(await registerPerson(carer, 'Olive Oakes'), at('08:20:00')));
  await phone.page.goto('/day-list?date=2090-07-03');
  await phone.sees('Someone outside your teams');
  expect(await phone.page.locator('.row-main').allInnerTexts()).toEqual([
    expect.stringMatching(/^09:00\s+Rosa Lind/),
    expect.stringMatching(/^09:20\s+Someone outside/),
  ]);
  expect(await violations(phone)).toEqual([]);

  await phone.context.setOffline(true);
  await phone.tap('Check in');
  await phone.sees('Checked in');
  await phone.tap('Start a visit');
  await phone.page.waitForURL(/entries\/visit/);
  await phone.tap('Back');
  await phone.sees('In consultation');
  await phone.tap('Finish');
  await phone.open('Rosa Lind');
  await phone.page.getByRole('radio', { name: 'Done', checked: true }).waitFor();
  await phone.context.setOffline(false);
  const statusOf = async () => (await nurse.records('appointment'))[0].status;
  await expect.poll(statusOf).toBe('done');
  expect(await nurse.records('visit')).toMatchObject([{ personId, facilityId }]);
});
