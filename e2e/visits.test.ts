import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { household, member, minutesAgo, seat } from '../testing/accounts.ts';
import { phoneBehindProxy, serverForFile } from '../testing/fixtures.ts';

const server = await serverForFile();

test('a nurse records in a visit offline, stamps its place, and loses nothing when someone else closes it', async () => {
  const [{ personId, carer }, nurse] = await Promise.all([household(server), member(server, 'Nina Roy')]);
  await seat(server, personId, carer, nurse, 'clinician');
  const visit = { id: randomUUID(), personId };
  await carer.apply('visit.start', { ...visit, startedAt: minutesAgo(5) });
  const { phone, proxy } = await phoneBehindProxy(server, nurse);
  const { page, context } = phone;
  const listed = page.getByRole('region', { name: 'Recorded in this visit' });
  proxy.set('refuse');
  await carer.apply('visit.edit', {
    ...visit,
    changes: { status: 'finished' },
    base: { status: 'inProgress' },
  });

  await phone.startRecording('Glucose');
  await phone.sees('A clinician records readings only within a visit.');
  await phone.open('Go on with the visit in progress');
  await page.getByRole('textbox').first().fill('6,2');
  await phone.tap('Save');
  await phone.open('Visit in progress');
  await phone.sees('6.2', listed);

  await context.grantPermissions([]);
  await phone.tap('Stamp the place');
  await phone.sees('Location is switched off for Kith.');
  await phone.tap('I am at their home');
  await phone.sees('Said to be at home');
  await phone.tap('Set their home');
  await phone.fill('Latitude', '51.5313, -0.1570');
  await phone.tap('Save');
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 51.5314, longitude: -0.157, accuracy: 900 });
  await phone.tap('Stamp it again');
  await phone.sees('Cannot tell if it was near home');
  await context.setGeolocation({ latitude: 51.5314, longitude: -0.157, accuracy: 20 });
  await phone.tap('Stamp it again');
  await phone.sees('Near home');
  await phone.sees('About 11 m from home, give or take 20 m.');

  await phone.fill('Visit notes', 'Headache since noon');
  await phone.tap('Blood pressure');
  await page.getByLabel('Systolic').waitFor();
  await page.keyboard.type('19195');
  await page.getByRole('button', { name: /alert/ }).click();
  await phone.sees('Nobody has been told yet');

  proxy.set(undefined);
  await page.goto(`/entries/visit/${visit.id}`);
  await phone.sees('2 of these arrived after the visit was closed.');
  await phone.sees('191/95', listed);
  await phone.sees('Reopen the visit');
  await phone.tap('Save the notes');
  await phone.sees('Notes saved');
  await phone.synced();
  expect(await carer.records('alert')).toMatchObject([{ sentTo: [carer.id] }]);
  expect(await carer.records('visit')).toMatchObject([{ status: 'finished', notes: 'Headache since noon' }]);
  expect(await carer.records('placeStamp')).toHaveLength(3);

  await phone.startRecording('Meal');
  await phone.tap('Start a visit');
  await page.getByLabel('Food').first().waitFor();
  await expect.poll(() => carer.records('visit')).toHaveLength(2);
});
