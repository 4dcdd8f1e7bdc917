import { randomUUID } from 'node:crypto';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { openMemoryDb, openReplica } from '../../../testing/device-core.ts';
import { Outbox } from '../outbox/outbox.ts';
import { wantsToday } from './download.ts';

const actor = { id: randomUUID(), name: 'Cara', phone: '' };
const note = (id, seq, text = `${id}${seq}`) => ({ entity: 'note', id, seq, data: { id, text } });
const gone = (id, seq) => ({ entity: 'note', id, seq, data: null });

async function newPhone() {
  const [db, outbox] = [await openMemoryDb(), new Outbox(randomUUID(), () => undefined)];
  const self = {
    now: Date.now(),
    onChange: vi.fn(),
    async reload() {
      const parts = { clock: () => new Date(self.now), onChange: self.onChange };
      self.replica = await openReplica(db, outbox, actor, parts);
    },
    today: (rows, head = 100) => self.replica.receiveToday({ rows, whole: true, head, total: 100 }),
    page: (rows, more) => {
      const fresh = (self.replica.position?.offset ?? '-1') === '-1';
      return self.replica.receive({ rows, fresh, upToDate: false, handle: 'h', offset: '1_0', ...more });
    },
    end: (rows = []) => self.page(rows, { upToDate: true }),
    notes: async () => (await self.replica.query({ entities: ['note'] })).map(({ data }) => data.text).sort(),
    state: async () => [await self.notes(), self.replica.position.phase],
    wantsToday: () => wantsToday(self.replica.position, new Date(self.now)),
  };
  await self.reload();
  return self;
}

test('an older page never replaces one of Today’s rows, through a reload, and a newer one does', async () => {
  const phone = await newPhone();
  await phone.today([note('a', 7), note('b', 8), note('c', 9)]);
  await phone.page([note('a', 1), gone('b', 2), note('old', 3)]);
  await phone.reload();
  await phone.page([note('a', 4)]);
  expect(await phone.state()).toEqual([['a7', 'b8', 'c9', 'old3'], 'first']);
  await phone.end([note('a', 7), note('b', 8), note('c', 10)]);
  expect(await phone.state()).toEqual([['a7', 'b8', 'c10', 'old3'], 'live']);
});

test('a row that went meanwhile does not stay, whether or not the feed says so', async () => {
  const phone = await newPhone();
  await phone.today([note('told', 1), note('untold', 2), note('kept', 3)]);
  await phone.page([gone('told', 4)]);
  expect(await phone.notes()).toEqual(['kept3', 'untold2']);
  await phone.end([note('kept', 3)]);
  expect(await phone.state()).toEqual([['kept3'], 'live']);
});

test('a download that resumes later asks for Today again, and keeps its place and its pages', async () => {
  const phone = await newPhone();
  await phone.today([note('a', 1), note('b', 2), note('revoked', 5)]);
  await phone.page([note('a', 1), note('b', 2), note('old', 3)], { offset: '3_5' });
  await phone.reload();
  expect(phone.wantsToday()).toBe(false);
  phone.now += 10_000;
  expect(phone.wantsToday()).toBe(true);
  await phone.today([note('a', 1), note('b', 6)]);
  expect([await phone.notes(), phone.replica.position.offset]).toEqual([['a1', 'b6', 'old3'], '3_5']);
  await phone.end([note('b', 6)]);
  expect([await phone.notes(), phone.wantsToday()]).toEqual([['a1', 'b6', 'old3'], false]);
});

test('a feed that lags is waited for, and one that was renumbered has the last word', async () => {
  const [lagging, renumbered] = [await newPhone(), await newPhone()];
  for (const phone of [lagging, renumbered]) {
    await phone.today([note('a', 9)]);
    await phone.end([note('a', 1)]);
    expect(await phone.state()).toEqual([['a9'], 'first']);
  }
  await lagging.end([note('a', 9)]);
  renumbered.now += 60_000;
  await renumbered.end();
  expect([await lagging.state(), await renumbered.state()]).toEqual([
    [['a9'], 'live'],
    [['a1'], 'live'],
  ]);
});

test('a download that must start over keeps nothing, and says that Today is missing', async () => {
  const phone = await newPhone();
  await phone.today([note('erased', 9)]);
  await phone.page([note('old', 1)]);
  await phone.page([note('new', 1)], { fresh: true });
  expect([await phone.notes(), phone.replica.position.today]).toEqual([['new1'], undefined]);
});

test('open queries are rerun for news and at the end, and not for each page of history', async () => {
  const phone = await newPhone();
  await phone.today([note('a', 9)], 9);
  await phone.page([note('old', 1)]);
  await phone.page([note('older', 2)]);
  expect(phone.onChange).toHaveBeenCalledTimes(1);
  await phone.page([gone('a', 10)]);
  await phone.end();
  expect(phone.onChange).toHaveBeenCalledTimes(3);
});

test('whenever Today is fetched, the device ends with exactly what the log does', {
  timeout: 60_000,
}, async () => {
  const write = fc.record({ id: fc.constantFrom('a', 'b', 'c'), text: fc.constantFrom('x', 'y', null) });
  const step = fc.record({ write, cut: fc.boolean(), todayAhead: fc.option(fc.nat(6), { freq: 2 }) });
  const standing = (log) => [...new Map(log.map((row) => [row.id, row])).values()].filter(({ data }) => data);
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 10 }), async (steps) => {
      const log = steps.map(({ write: { id, text } }, at) => (text ? note(id, at, id + text) : gone(id, at)));
      const phone = await newPhone();
      let read = 0;
      for (const [at, { cut, todayAhead }] of steps.entries()) {
        if (todayAhead !== null) await phone.today(standing(log.slice(0, at + todayAhead)));
        if (!cut) continue;
        await phone.page(log.slice(read, at));
        read = at;
      }
      await phone.end(log.slice(read));
      const texts = standing(log).map(({ data }) => data.text);
      expect(await phone.state()).toEqual([texts.sort(), 'live']);
      await phone.replica.close();
    }),
    { seed: 8, numRuns: 50 },
  );
});
