import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { household, mutation, reading, registerPerson } from '../testing/accounts.ts';
import { serverForFile, signedInPhone } from '../testing/fixtures.ts';

const server = await serverForFile();

test('a task is added for two people at once, assigned, and done by someone else', async () => {
  const { personId, carer, worker } = await household(server);
  const second = await registerPerson(carer, 'Tom');
  const [carers, workers] = [await signedInPhone(server.url, carer), await signedInPhone(server.url, worker)];
  await carers.startRecording('Task');
  await carers.fill('What needs doing', 'x'.repeat(201));
  await carers.sees('1 character too many. The limit is 200.');
  await carers.fill('What needs doing', 'Flu jab');
  await carers.page.getByLabel('Who', { exact: true }).selectOption('Will Moss');
  await carers.page.reload();
  await carers.page.getByRole('checkbox', { name: 'Tom' }).check();
  await carers.tap('Save');
  await workers.page.getByRole('checkbox', { name: 'Done: Flu jab' }).click();
  await expect
    .poll(async () => (await carer.records('task')).sort((a, b) => b.done - a.done))
    .toMatchObject([
      { personId, title: 'Flu jab', assigneeId: worker.id, doneByName: 'Will Moss' },
      { personId: second, title: 'Flu jab', assigneeId: null, done: false },
    ]);
});

test('messages are counted until read, on every device, and take reactions', async () => {
  const { personId, carer, worker } = await household(server);
  const [carers, workers] = [await signedInPhone(server.url, carer), await signedInPhone(server.url, worker)];
  await workers.tap('Messages');
  await workers.fill('Message', 'On my way');
  await workers.tap('Send');
  await expect.poll(() => worker.records('message')).toHaveLength(1);
  await worker.apply('message.send', { id: randomUUID(), personId, text: 'Here now' });
  await carers.tap('2 unread messages');
  await carers.open('On my way');
  await carers.tap('Love');
  await workers.sees('Love: Cara Lind');
  await carers.page.getByRole('link', { name: 'Messages', exact: true }).waitFor();
  const last = (await carer.records('message')).find(({ text }) => text === 'Here now');
  await expect
    .poll(() => carer.records('readMark'))
    .toMatchObject([{ place: 'thread', upTo: last.postedAt }]);
});

test('Today says what is new, and the timeline filters by kind, date and words', async () => {
  const { personId, carer, worker } = await household(server);
  const phone = await signedInPhone(server.url, carer);
  const { page } = phone;
  await phone.startRecording('Note');
  await phone.fill('Note', 'Went to the café');
  await phone.tap('Save');
  await worker.push(
    reading(personId, 121, 71, { takenAt: '2026-02-10T12:00:00Z' }),
    mutation('task.create', { id: randomUUID(), personId, title: 'Buy tea' }),
  );
  const rows = (within) => () => within.locator('.row-title').allInnerTexts();
  await expect
    .poll(rows(page.getByRole('region', { name: 'Since you last looked' })))
    .toEqual(['Buy tea', '121/71']);

  await phone.tap('Timeline');
  const listed = rows(page);
  await expect.poll(listed).toEqual(['Buy tea', 'Went to the café', '121/71']);
  await page.getByRole('radio', { name: 'Task' }).check();
  await expect.poll(listed).toEqual(['Buy tea']);
  await page.getByRole('radio', { name: 'Everything' }).check();
  await phone.fill('Search text and names', 'CAFE');
  await expect.poll(listed).toEqual(['Went to the café']);
  await phone.fill('Search text and names', '');
  await phone.tap('Filter by date');
  for (const end of ['From', 'To']) await phone.fill(end, '2026-02-10');
  await expect.poll(listed).toEqual(['121/71']);

  await expect.poll(() => carer.records('readMark')).toHaveLength(1);
  await page.goto('/');
  await phone.sees('Nothing new from the team.');
});

test('a long timeline and a long thread hold a screenful of rows, and keep the focus and the place on Back', async () => {
  const { personId, carer, worker } = await household(server);
  // Messages that arrive together are in the order of their ids, and Line 1 is the newest.
  const lines = Array.from({ length: 240 }, (_, index) => ({
    id: randomUUID().replace(/^.../, String(999 - index)),
    personId,
    text: `Line ${index + 1}.`,
  }));
  await worker.push(...lines.toReversed().map((line) => mutation('message.send', line)));
  const phone = await signedInPhone(server.url, carer);
  const { page } = phone;
  await phone.sees('Nothing new from the team.');
  const scrollUntil = (end, text) =>
    page.waitForFunction(
      ([end, text]) => {
        scrollTo(0, end * document.body.scrollHeight);
        return document.querySelector('main').textContent.includes(text);
      },
      [end, text],
    );

  await phone.tap('Timeline');
  await page.getByRole('link', { name: 'Line 1.' }).focus();
  await scrollUntil(1, 'Line 240.');
  expect(await page.locator('.row').count()).toBeLessThanOrEqual(150);
  await page
    .getByRole('heading', { name: /, continued$/ })
    .first()
    .waitFor();
  await page.keyboard.press('Tab');
  expect(await page.locator(':focus').innerText()).toContain('Line 2.');

  await scrollUntil(1, 'Line 240.');
  await phone.open('Line 238.');
  await page.getByRole('link', { name: 'Line 240.' }).waitFor({ state: 'detached' });
  await phone.tap('Back');
  const inView = (text) => async () => {
    const { y } = await page.getByText(text).boundingBox();
    return y > 0 && y < page.viewportSize().height;
  };
  await expect.poll(inView('Line 238.')).toBe(true);

  await page.goto('/messages');
  await expect.poll(inView('Line 1.')).toBe(true);
  await page.getByRole('button', { name: 'Show earlier' }).focus();
  for (const oldest of [50, 100, 200]) {
    await scrollUntil(0, `Line ${oldest}.`);
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Show earlier');
    await page.keyboard.press('Enter');
  }
  await scrollUntil(0, 'Line 240.');
  expect(await page.locator('.message').count()).toBeLessThan(50);
  await worker.apply('message.send', { id: randomUUID(), personId, text: 'The latest.' });
  await expect.poll(inView('The latest.')).toBe(true);
});

async function editedOffline(meanwhile) {
  const { personId, carer, worker } = await household(server);
  const ids = { id: randomUUID(), personId };
  await carer.apply('task.create', { ...ids, title: 'Shop', details: 'Milk' });
  const phone = await signedInPhone(server.url, worker);
  await phone.open('Shop');
  await phone.context.setOffline(true);
  await phone.tap('Edit');
  await phone.fill('Details', 'Eggs');
  await phone.tap('Save changes');
  await phone.sees('Not sent yet');
  await meanwhile(carer, ids);
  await phone.context.setOffline(false);
  await phone.tap('Sync: 1 to check');
  await phone.open('Two versions: Task');
  return {
    phone,
    versions: phone.page.getByRole('region', { name: 'Two versions: Details' }),
    tasks: () => carer.records('task'),
  };
}

const toBread = (carer, ids) =>
  carer.apply('task.edit', {
    ...ids,
    changes: { title: 'Market', details: 'Bread' },
    base: { title: 'Shop', details: 'Milk' },
  });

test.each([
  ['Keep mine', 'Eggs'],
  ['Keep Cara Lind’s', 'Bread'],
  ['Write a merged version', 'Bread and eggs'],
])('two versions stand side by side, and "%s" settles them', async (choice, details) => {
  const { phone, versions, tasks } = await editedOffline(toBread);
  expect(await versions.innerText()).toMatch(
    /Cara Lind\s+(Today|Yesterday).*Bread.*Will Moss\s+(Today|Yesterday).*Eggs/s,
  );
  await phone.tap(choice);
  if (choice.startsWith('Write'))
    await phone.fill('Merged version', details).then(() => phone.tap('Save merged version'));
  await versions.waitFor({ state: 'detached' });
  await phone.synced();
  expect(await tasks()).toMatchObject([{ title: 'Market', details }]);
});

test('an edit to what another deleted is kept, and can bring the entry back', async () => {
  const { phone, versions, tasks } = await editedOffline((carer, ids) => carer.apply('task.delete', ids));
  expect(await versions.innerText()).toMatch(/Cara Lind.*Deleted it.*Will Moss.*Eggs/s);
  await phone.tap('Restore with this');
  await expect.poll(tasks).toMatchObject([{ title: 'Shop', details: 'Eggs' }]);
});
