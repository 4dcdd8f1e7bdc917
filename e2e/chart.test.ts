import { seatId } from '@kith/shared/model/core-entities';
import { expect, test } from 'vitest';
import { household } from '../testing/accounts.ts';
import { adminOf } from '../testing/api.ts';
import { serverForFile, signedInPhone } from '../testing/fixtures.ts';
import { at, newMedicine } from '../testing/medicines.ts';

const server = await serverForFile();

test('an admin adds a facility and an item; offline, a carer charts from the list and asks for a referral', async () => {
  const [{ personId, carer, worker }, admin] = await Promise.all([household(server), adminOf(server)]);
  const desk = await signedInPhone(server.url, admin, { viewport: { width: 1280, height: 800 } });
  await desk.page.goto('/manage/facilities');
  await desk.tap('Add an organisation');
  await desk.fill('Name', 'North District');
  await desk.tap('Save');
  await desk.tap('Add a facility');
  await desk.fill('Name', 'Hill Clinic');
  await desk.tap('Save');
  await desk.sees('1 facility');
  await desk.tap('Pick-lists');
  await desk.sees('Penicillins');
  await desk.tap('Add');
  await desk.fill('Name', 'Açaí');
  await desk.fill('Code system', 'ATC');
  await desk.fill('Code', 'J01C');
  await desk.tap('Save');
  await desk.sees('already has an item with this code');
  await desk.fill('Code system', 'Own');
  await desk.tap('Save');
  await desk.page.getByRole('rowheader', { name: 'Açaí' }).waitFor();

  await carer.push(newMedicine(personId, at('08:00')));
  const phone = await signedInPhone(server.url, carer);
  const suggestions = phone.page.getByRole('list', { name: 'Suggestions' }).getByRole('listitem');
  await phone.context.setOffline(true);
  await phone.tap('More');
  await phone.tap('Chart and allergies');
  await phone.tap('Add an allergy');
  await phone.tap('Show all 9');
  await phone.tap('Favourite: Shellfish');
  await suggestions.first().getByText('Shellfish', { exact: true }).waitFor();
  await phone.fill('Name', 'ACA');
  await suggestions.getByText('Açaí').click();
  await phone.sees('From the list: Own J01C');
  await phone.tap('Save');

  await phone.tap('Add a medicine to the chart');
  await phone.fill('Name', 'Cod liver oil');
  await phone.sees('saved as you typed it');
  await phone.tap('Save');
  await phone.sees('Ramipril');
  await phone.open('No doses or reminders');
  await phone.tap('Mark as no longer taken');
  await phone.sees('Past medicine');
  await phone.page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await phone.tap('Schedule its doses');
  await phone.sees('Açaí');
  expect(await phone.page.getByLabel('Name', { exact: true }).inputValue()).toBe('Cod liver oil');

  await phone.page.goto('/requests');
  await phone.tap('Add');
  await phone.fill('What is needed', 'Foot clinic');
  await phone.page.getByLabel('Facility').selectOption({ label: 'Hill Clinic' });
  await phone.page.getByLabel('Who follows it up').selectOption({ label: 'Will Moss' });
  await phone.tap('Save');
  await phone.open('Foot clinic');
  await phone.tap('Mark as sent');
  await phone.sees('Mark as accepted');
  await phone.tap('Today');
  await phone.page.getByRole('link', { name: 'Allergies Açaí' }).waitFor();

  await phone.context.setOffline(false);
  await phone.synced();
  expect((await worker.records('chartEntry')).sort((a, b) => a.kind.localeCompare(b.kind))).toMatchObject([
    { item: { label: 'Açaí', coding: { system: 'Own', code: 'J01C' } }, status: 'active' },
    { item: { label: 'Cod liver oil', coding: null }, status: 'active' },
  ]);
  expect(await worker.records('facilityRequest')).toMatchObject([{ status: 'sent', assigneeId: worker.id }]);
  expect(await carer.records('favourite')).toHaveLength(1);

  await worker.apply('teamMember.remove', { id: seatId(personId, worker.id), personId });
  await phone.page.goto('/inbox');
  await phone.page.getByText('a request needs someone to follow it up').click();
  await phone.sees('Someone who has left the team');
  await phone.tap('I’ll follow this up');
  await phone.losesSightOf('Needs someone');
  await phone.synced();
  expect(await carer.records('facilityRequest')).toMatchObject([{ assigneeId: carer.id }]);
});
