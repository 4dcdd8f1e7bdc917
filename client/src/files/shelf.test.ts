import 'fake-indexeddb/auto';
import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { countUnsentOf, tidyLeftOutboxes } from '../device/left-outboxes.ts';
import { Outbox } from '../outbox/outbox.ts';
import { filesName, withFiles } from './database.ts';
import { Shelf } from './shelf.ts';

function shelfOf(maxBytes) {
  let time = 0;
  const shelf = new Shelf(randomUUID(), maxBytes, () => ++time);
  return Object.assign(shelf, {
    put: (id, state, size = 10) => shelf.add({ id, state }, { file: new ArrayBuffer(size) }),
    /** Those that have bytes, which must be the same as those that are listed. */
    async ids() {
      const ids = (await shelf.list()).map(({ id }) => id);
      const keys = await withFiles(shelf.userId, (db) => db.getAllKeys('bytes'));
      expect([...new Set(keys.map(([id]) => id))]).toEqual(ids);
      return ids.join('');
    },
  });
}

test('the least recently used goes first, and no more than must', async () => {
  const shelf = shelfOf(30);
  for (const id of 'abc') await shelf.put(id, 'kept');
  await shelf.use('a', 'file');
  await shelf.put('d', 'kept');
  expect(await shelf.ids()).toBe('acd');
  await shelf.put('e', 'kept', 15);
  expect(await shelf.ids()).toBe('de');
});

test('an unsent file is never evicted, even past the limit, and can be once it is sent', async () => {
  const shelf = shelfOf(25);
  await shelf.put('a', 'kept');
  for (const [id, state] of [
    ['b', 'waiting'],
    ['c', 'refused'],
    ['d', 'draft'],
    ['e', 'kept'],
  ])
    await shelf.put(id, state);
  expect(await shelf.ids()).toBe('bcd');
  await shelf.update((file) => ({ ...file, state: 'kept' }), 'b');
  expect(await shelf.ids()).toBe('cd');
});

test('a part that is fetched joins the other, and never marks an unsent file as sent', async () => {
  const shelf = shelfOf(100);
  await shelf.put('a', 'waiting');
  await shelf.add({ id: 'a', state: 'kept' }, { thumbnail: new ArrayBuffer(3) });
  expect(await shelf.find('a')).toMatchObject({ state: 'waiting', held: { file: 10, thumbnail: 3 } });
});

test('on a full device the cache gives way to a new file, and then the user is told', async () => {
  const shelf = shelfOf(100);
  await shelf.put('a', 'kept');
  await shelf.put('b', 'waiting');
  const put = vi.spyOn(IDBObjectStore.prototype, 'put');
  onTestFinished(() => put.mockRestore());
  const full = () => {
    throw new DOMException('Full', 'QuotaExceededError');
  };
  put.mockImplementationOnce(full);
  await shelf.put('c', 'waiting');
  expect(await shelf.ids()).toBe('bc');
  put.mockImplementation(full);
  await expect(shelf.put('d', 'waiting')).rejects.toThrow('no space');
  expect(await shelf.ids()).toBe('bc');
});

test('an account that has left keeps only its unsent files, and none once it is erased', async () => {
  const shelf = shelfOf(100);
  const outbox = new Outbox(shelf.userId, () => undefined);
  await outbox.counts().then(() => outbox.close());
  for (const [id, state] of [
    ['a', 'kept'],
    ['b', 'waiting'],
    ['c', 'refused'],
    ['d', 'draft'],
  ])
    await shelf.put(id, state);
  const hasLeft = (userId) => userId === shelf.userId;
  await tidyLeftOutboxes(hasLeft, async () => null);
  expect([await shelf.ids(), await countUnsentOf(shelf.userId)]).toEqual(['bc', 2]);
  await tidyLeftOutboxes(hasLeft, async () => 'erased');
  expect((await indexedDB.databases()).map(({ name }) => name)).not.toContain(filesName(shelf.userId));
});
