import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { member, registerPerson } from '../testing/accounts.ts';
import { openClinic } from '../testing/appointments.ts';
import { phoneBehindProxy, serverForFile } from '../testing/fixtures.ts';

const server = await serverForFile();
await openClinic(server, { startsOn: '2090-01-02' });
const chain = ['person.register', 'visit.start', 'checkIn.record', 'appointment.book', 'visit.edit'];

/** A nurse with four patients, on the screen where a round begins, and out of reach of the server. */
async function inTheField() {
  const nurse = await member(server, 'Nina Roy');
  const known = { name: 'José María Núñez', phone: '+34 612 345 678', timeZone: 'Europe/Madrid' };
  await nurse.apply('person.register', { id: randomUUID(), ...known, myRole: 'clinician' });
  for (const name of ['Abe Low', 'Bea Marsh', 'Cy North']) await registerPerson(nurse, name, 'clinician');
  const { phone, proxy } = await phoneBehindProxy(server, nurse, { timezoneId: 'Europe/London' });
  proxy.set('refuse');
  await phone.tap('More');
  await phone.open('Visits');
  return { nurse, phone, proxy };
}

/** From the screen that starts a visit. */
async function visitAndBook(phone, time) {
  const { page } = phone;
  await phone.tap('Start the visit');
  await phone.tap('Check-in');
  await phone.open('Momentary check-in');
  for (const question of ['How are you at this moment', 'How tense are you'])
    await page.getByRole('group', { name: question }).getByLabel('2', { exact: true }).check();
  await phone.tap('Save answers');
  await phone.sees('Momentary check-in', page.getByRole('region', { name: 'Recorded in this visit' }));
  await phone.tap('Appointment');
  await phone.fill('Or look from another date', '2090-01-02');
  await page.getByRole('radio', { name: time, exact: true }).check();
  await phone.tap('Book');
  await phone.sees('Not confirmed yet');
  await phone.tap('Back');
  await phone.tap('Finish the visit');
  await phone.sees('Reopen the visit');
}

async function expectArrived(nurse, name) {
  const people = await nurse.records('person');
  expect(people).toHaveLength(5);
  const personId = people.find((one) => one.name === name).id;
  const [visits, checkIns] = [await nurse.records('visit'), await nurse.records('checkIn')];
  expect(visits).toMatchObject([{ personId, status: 'finished' }]);
  expect(await nurse.records('appointment')).toMatchObject([{ personId, confirmedAt: expect.any(String) }]);
  expect(checkIns).toMatchObject([{ personId, answers: { feeling: 2, tension: 2 } }]);
  expect(await nurse.records('visitEntry')).toMatchObject([
    { visitId: visits[0].id, recordId: checkIns[0].id, afterEnd: false },
  ]);
}

test('offline, a nurse searches, is warned of a duplicate, registers, visits and books, and it all arrives in order', async () => {
  const { nurse, phone, proxy } = await inTheField();
  await phone.fill('Search by name or phone', 'nunez carmen');
  await phone.sees('Nobody in your teams has that name or number.');
  await phone.fill('Search by name or phone', 'nunez 612-345');
  await phone.sees('José María Núñez');

  await phone.tap('Register someone new');
  await phone.fill('Full name', 'Nunes Jose');
  await phone.tap('Start their record');
  await phone.sees('Similar name');
  await phone.tap('Back to the form');
  await phone.fill('Full name', 'Carmen Núñez');
  await phone.fill('Phone', '612345678');
  await phone.tap('Start their record');
  await phone.sees('Same phone');
  expect(await phone.outbox(nurse.id)).toEqual([]);
  await phone.tap('Add as someone new');
  await visitAndBook(phone, '10:00');
  expect((await phone.outbox(nurse.id)).map(({ name }) => name)).toEqual(chain);

  proxy.set(undefined);
  await phone.page.reload();
  await phone.synced();
  await expectArrived(nurse, 'Carmen Núñez');
});

test('when the registration is refused, the rest wait on the sync page and go once it is fixed', async () => {
  const { nurse, phone, proxy } = await inTheField();
  const { page } = phone;
  await phone.tap('Register someone new');
  await phone.fill('Full name', 'Ada Obi');
  await phone.tap('Start their record');
  await visitAndBook(phone, '11:00');

  // The server is given a time zone that it does not know, as a phone with newer tables could send.
  await page.route('**/sync.push', (route) =>
    route.continue({
      postData: route
        .request()
        .postData()
        .replace(/"timeZone":"[^"]+"/, '"timeZone":"Asia/Newtown"'),
    }),
  );
  proxy.set(undefined);
  await page.goto('/sync');
  await phone.syncState(`${chain.length} to check`);
  const rows = page.getByRole('region', { name: 'Needs attention' }).getByRole('listitem');
  await expect
    .poll(() => rows.allInnerTexts())
    .toEqual([
      expect.stringMatching(/New person.*Ada Obi.*time zone/s),
      ...chain.slice(1).map(() => expect.stringMatching(/Ada Obi.*It needs an earlier entry that/s)),
    ]);
  expect(await nurse.records('visit')).toEqual([]);

  await page.unroute('**/sync.push');
  await phone.open('New person');
  await phone.tap('Fix and resend');
  await page.getByLabel('Time zone').selectOption('Africa/Lagos');
  await phone.tap('Resend');
  await phone.synced();
  await expectArrived(nurse, 'Ada Obi');
  expect(await nurse.records('person')).toContainEqual(expect.objectContaining({ timeZone: 'Africa/Lagos' }));
});
