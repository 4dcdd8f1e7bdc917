import { randomUUID } from 'node:crypto';
import { t } from '@kith/shared/messages/translate';
import { pickListLimits } from '@kith/shared/pick-lists/entities';
import { expect, test } from 'vitest';
import { household } from '../../../../testing/accounts.ts';
import { adminOf } from '../../../../testing/api.ts';
import { auditedFor } from '../../../../testing/audited.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';

const server = await serverForFile();
const [{ personId, carer, worker }, admin] = await Promise.all([household(server), adminOf(server)]);
const starters = await carer.records('pickListItem');
const starter = (name) => starters.find((one) => one.starter === name);
const save = (item) => admin.call('manage.pickLists.save', item);
const item = (more) => ({
  id: randomUUID(),
  list: 'allergy',
  label: 'Kiwi',
  system: 'Own',
  code: 'K1',
  starter: null,
  ...more,
});
const favouritesOf = async (who) =>
  (await who.records('favourite')).map(({ pickListItemId }) => pickListItemId);

test('a new server has items in every list, each with a message that says the same', () => {
  expect(new Set(starters.map(({ list }) => list)).size).toBe(4);
  for (const { starter, label } of starters) expect(t(`starterItem.${starter}`)).toBe(label);
});

test('an entry keeps its words and code when its item is renamed, recoded and deleted', async () => {
  const asthma = starter('asthma');
  const chosen = { label: asthma.label, coding: { system: asthma.system, code: asthma.code } };
  await worker.apply('chartEntry.add', { id: randomUUID(), personId, kind: 'diagnosis', item: chosen });
  const renamed = { ...asthma, label: 'Wheeze', code: 'R06.2' };
  for (const _ of [1, 2]) await save(renamed);
  expect(await carer.records('pickListItem')).toContainEqual({ ...renamed, starter: null });
  await admin.call('manage.pickLists.delete', { id: asthma.id });
  expect(await carer.records('pickListItem')).toHaveLength(starters.length - 1);
  expect(await carer.records('chartEntry')).toMatchObject([{ item: chosen, status: 'active' }]);
  expect(await auditedFor(server, admin)).toEqual([
    'Changed “R06.2” in a pick-list',
    'Deleted “R06.2” from a pick-list',
  ]);
});

test('two changes of one entry never leave one’s words with the other’s code', async () => {
  const ids = { id: randomUUID(), personId };
  const [typed, retyped] = ['Nuts', 'Walnuts'].map((label) => ({ label, coding: null }));
  const coded = { label: 'Peanuts', coding: { system: 'Kith', code: 'peanuts' } };
  await worker.apply('chartEntry.add', { ...ids, kind: 'allergy', item: typed });
  await worker.apply('chartEntry.edit', { ...ids, changes: { item: retyped }, base: { item: typed } });
  await carer.apply('chartEntry.edit', {
    ...ids,
    changes: { item: coded, status: 'resolved' },
    base: { item: typed, status: 'active' },
  });
  const stored = (await carer.records('chartEntry')).find(({ id }) => id === ids.id);
  expect(stored).toMatchObject({ item: retyped, searchText: 'Walnuts', status: 'resolved' });
  expect(await carer.records('conflict')).toMatchObject([{ field: 'item', kept: retyped, proposed: coded }]);
});

test('an entry that is added in a visit is listed there, and outlasts the visit', async () => {
  const [visitId, id] = [randomUUID(), randomUUID()];
  await worker.apply('visit.start', { id: visitId, personId, startedAt: new Date().toISOString() });
  await worker.apply('chartEntry.add', {
    id,
    personId,
    visitId,
    kind: 'symptom',
    item: { label: 'Itch', coding: null },
  });
  expect(await carer.records('visitEntry')).toMatchObject([{ visitId, entity: 'chartEntry', recordId: id }]);
  await worker.apply('visit.delete', { id: visitId, personId });
  expect((await carer.records('chartEntry')).map((one) => one.id)).toContain(id);
});

test('favourites are their owner’s alone, bear repeating, and survive a deletion that is undone', async () => {
  const [latex, eggs] = [starter('latex'), starter('eggs')];
  const set = (who, { id }, on) => who.apply('favourite.set', { pickListItemId: id, on });
  for (const one of [latex, latex, eggs, { id: randomUUID() }]) await set(carer, one, true);
  for (const _ of [1, 2]) await set(carer, eggs, false);
  await set(worker, latex, false);
  await admin.call('manage.pickLists.delete', { id: latex.id });
  await save(latex);
  expect(await Promise.all([carer, worker, admin].map(favouritesOf))).toEqual([[latex.id], [], []]);
  expect(await carer.records('pickListItem')).toContainEqual(latex);
});

test.each([
  [{ label: ' PÉANUTS ' }, 'an item with this name'],
  [{ system: 'atc', code: 'j01c' }, 'an item with this code'],
  [{ code: ' ' }, 'code:'],
  [{ system: 'x'.repeat(61) }, 'system:'],
  [{ list: 'vaccine' }, 'list:'],
])('an item with %o is refused', async (more, message) => {
  await expect(save(item(more))).rejects.toThrow(message);
});

test('the lists stop at their limit, and can still be changed there', async () => {
  const last = item({ list: 'symptom', label: 'Peanuts' });
  await save(last);
  await server.sql(
    `insert into pick_list_item select gen_random_uuid(), 'medicine', 'Item ' || n, 'Own', n
     from generate_series(1, $1 - (select count(*) from pick_list_item)) as n`,
    [pickListLimits.items],
  );
  await expect(save(item())).rejects.toThrow('at most 1,000 items');
  await save({ ...last, label: 'Renamed' });
});
