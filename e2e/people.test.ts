import { expect, test } from 'vitest';
import { household, member, reading, registerPerson } from '../testing/accounts.ts';
import { serverForFile, signedInPhone } from '../testing/fixtures.ts';

const server = await serverForFile();
const whose = (phone) => () => phone.page.locator('.whose').innerText();

test('the switcher has tabs, a default and an order, and each screen remembers its person', async () => {
  const carer = await member(server, 'Cara');
  const [, bea] = [await registerPerson(carer, 'Abe'), await registerPerson(carer, 'Bea')];
  const phone = await signedInPhone(server.url, carer);
  await expect.poll(whose(phone)).toBe('Abe');
  await phone.tap('Timeline');
  await phone.page.getByRole('radio', { name: 'Bea' }).click();
  await phone.recordReading('12070');
  await expect.poll(() => carer.records('bloodPressureSession')).toMatchObject([{ personId: bea }]);
  await phone.tap('Team');
  await expect.poll(whose(phone)).toBe('Abe');
  await phone.page.goto('/timeline');
  await expect.poll(whose(phone)).toBe('Bea');

  await phone.page.goto('/people');
  await phone.tap('Move Bea up');
  await phone.page.getByRole('button', { name: 'Move Abe up' }).waitFor();
  await phone.page.getByLabel('Default person').selectOption('Abe');
  await phone.tap('Timeline');
  await expect.poll(whose(phone)).toBe('Abe');
  expect(
    await phone.page.getByRole('group', { name: 'Whose record' }).locator('bdi').allInnerTexts(),
  ).toEqual(['Bea', 'Abe']);

  for (const name of ['Cy', 'Zoë']) await registerPerson(carer, name);
  await phone.tap('Switch person');
  await phone.fill('Search by name or phone', 'zoe');
  await phone.open('Zoë');
  await expect.poll(whose(phone)).toBe('Zoë');
});

test('a profile and one’s own number are edited, and reach the team', async () => {
  const { carer, worker } = await household(server);
  const [carers, workers] = [await signedInPhone(server.url, carer), await signedInPhone(server.url, worker)];
  await carers.tap('Team');
  await carers.open('Profile');
  await carers.tap('Edit');
  await carers.fill('Care notes', 'Left arm only');
  await carers.tap('Add a contact');
  await carers.fill('Contact’s name', 'Surgery');
  await carers.tap('Save changes');
  await carers.sees('This is needed.');
  await carers.fill('Contact’s phone', '020 7946 0000');
  await carers.tap('Save changes');
  await carers.tap('More');
  await carers.open('Cara Lind');
  await carers.fill('Phone', '07700 900999');
  await carers.tap('Save');

  await workers.sees('Left arm only');
  await workers.tap('Team');
  for (const text of ['020 7946 0000', '07700 900999']) await workers.sees(text);
  await workers.page.getByLabel('Alert me first').click();
  await expect
    .poll(
      async () => (await carer.records('teamMember')).find(({ userId }) => userId === worker.id).alertsOptIn,
    )
    .toBe(true);
  expect(await workers.count('Invite')).toBe(0);
});

test('someone with an account joins by link, and when removed the record leaves their open screen', async () => {
  const [{ personId, carer, worker }, son] = [await household(server), await member(server, 'Sol')];
  const [carers, sons] = [await signedInPhone(server.url, carer), await signedInPhone(server.url, son)];
  await sons.page.goto(`/join#${(await carer.call('invitation.create', { personId, role: 'carer' })).token}`);
  await sons.tap('Join the team');
  await sons.sees('Rosa Lind');
  await worker.push(reading(personId, 191, 96));
  await sons.page.getByRole('link', { name: 'Inbox, 1 unread' }).waitFor();

  await carers.tap('Team');
  await carers.context.setOffline(true);
  await carers.open('Sol');
  await carers.tap('Remove from the team');
  await carers.sees('Remove Sol?');
  await carers.tap('Remove from the team');
  await carers.sees('that access still works');
  await carers.context.setOffline(false);
  await sons.sees('Who do you look after?');
  await sons.tap('Inbox, 1 unread');
  await sons.sees('You have been removed from a team');
  await sons.losesSightOf('Rosa');
  expect(await sons.page.evaluate(() => JSON.stringify(localStorage))).not.toContain('Rosa');
});
