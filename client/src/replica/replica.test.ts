import { randomUUID } from 'node:crypto';
import { registry } from '@kith/shared/features';
import { seatId } from '@kith/shared/model/core-entities';
import { expect, test, vi } from 'vitest';
import { openMemoryDb, openReplica } from '../../../testing/device-core.ts';
import { asEntries, ketonesAt, planned, series } from '../../../testing/imports.ts';
import { defaultRanges } from '../../../testing/ranges.ts';
import { Outbox } from '../outbox/outbox.ts';

const actor = { id: randomUUID(), name: 'Cara', phone: '' };
const personId = randomUUID();
const row = (entity, data) => ({ entity, id: data.id, data });
const gone = ({ entity, id }) => ({ entity, id, data: null });
const seat = row('teamMember', { id: seatId(personId, actor.id), personId, userId: actor.id, role: 'carer' });
const note = (text, notedAt = '2026-03-01T00:00:00.000Z') =>
  row('note', { id: randomUUID(), personId, text, notedAt });
const receipt = ({ id }, outcome = 'applied') =>
  row('receipt', { id, outcome, code: 'notFound', message: 'Why' });

async function phone(parts) {
  const [db, outbox] = [await openMemoryDb(), new Outbox(randomUUID(), () => undefined)];
  const self = {
    db,
    outbox,
    async reload(more) {
      self.replica = await openReplica(db, outbox, actor, { ...parts, ...more });
    },
    receive: (rows, page) =>
      self.replica
        .receive({ rows, fresh: false, upToDate: true, handle: 'h', offset: '1_0', ...page })
        .then(() => self.replica.outboxChanged()),
    async save(name, args) {
      const entry = {
        id: randomUUID(),
        name,
        args: { id: randomUUID(), personId, ...args },
        madeAt: new Date().toISOString(),
        quiet: 0,
      };
      await outbox.add([entry]);
      await self.replica.outboxChanged();
      return entry;
    },
    note: (text) => self.save('note.create', { text, notedAt: '2026-03-02T00:00:00Z' }),
    notes: async (query) =>
      (await self.replica.query({ entities: ['note'], ...query })).map(
        ({ data, unsent }) => data.text + (unsent ? '*' : ''),
      ),
    states: async () =>
      (await outbox.list('waiting', 'sent', 'confirmed', 'refused')).map(({ state }) => state),
  };
  await self.reload();
  await self.receive([seat], { fresh: true });
  return self;
}

test('an entry shows as unsent through a reload, and gives way to the server’s row with its receipt', async () => {
  const device = await phone();
  const entry = await device.note('mine');
  await device.reload();
  expect(await device.notes()).toEqual(['mine*']);
  await device.receive([row('note', { ...entry.args, text: 'theirs' }), receipt(entry)]);
  expect([await device.notes(), await device.states()]).toEqual([['theirs'], ['confirmed']]);
});

test('an entry is not replayed over its own result, even if the tab closed before the outbox heard of it', async () => {
  const device = await phone();
  const entry = await device.note('mine');
  await device.receive([receipt(entry)], { upToDate: false });
  await device.reload();
  expect([await device.notes(), await device.states()]).toEqual([[], ['waiting']]);
});

test('word of a save shows it without reading the queue, and never over its own result', async () => {
  const device = await phone();
  const entry = await device.note('first');
  const [stored] = await device.outbox.get([entry.id]);
  const reads = vi.spyOn(device.outbox, 'unconfirmed');
  const args = { ...entry.args, id: randomUUID(), text: 'second', notedAt: '2026-03-03T00:00:00Z' };
  await device.replica.saved([{ ...stored, id: randomUUID(), seq: 2, args }]);
  expect([await device.notes(), reads.mock.calls]).toEqual([['second*', 'first*'], []]);

  await device.receive([receipt(entry)]);
  await device.replica.saved([stored]);
  expect(await device.notes()).toEqual([]);
});

test('a refused entry leaves the screen and stays in the outbox, even when only its receipt says so', async () => {
  const device = await phone();
  await device.receive([receipt(await device.note('mine'), 'rejected')]);
  expect([await device.notes(), await device.states()]).toEqual([[], ['refused']]);
});

test('a save runs one effect however long the queue is, and a change reruns only what read it', async () => {
  const device = await phone();
  for (let count = 0; count < 20; count += 1) await device.note('queued');
  const effect = vi.spyOn(registry.mutations.get('note.create'), 'effect');
  await device.note('one more');
  await device.receive([note('unrelated')]);
  expect(effect).toHaveBeenCalledTimes(1);
  await device.receive([gone(seat)]);
  expect(await device.notes()).toEqual(['unrelated']);
  effect.mockRestore();
});

test('a second download is swapped in only when whole, and resumes after a reload', async () => {
  const device = await phone();
  await device.receive([note('old')]);
  await device.receive([seat, note('first', '2026-03-05T00:00:00.000Z')], {
    fresh: true,
    upToDate: false,
    handle: 'new',
    offset: '2_9',
  });
  await device.reload();
  expect([await device.notes(), device.replica.position]).toMatchObject([
    ['old'],
    { handle: 'new', offset: '2_9' },
  ]);
  await device.receive([note('second')]);
  expect(await device.notes()).toEqual(['first', 'second']);
});

test('a page that cannot be stored leaves the rows and the position as they were', async () => {
  const device = await phone();
  const kept = note('kept');
  await device.receive([kept]);
  await device.db.script('pragma max_page_count = 1');
  await expect(device.receive([gone(kept), note('x'.repeat(200_000))], { offset: '9_0' })).rejects.toThrow(
    /full/,
  );
  await device.reload();
  expect([await device.notes(), device.replica.position.offset]).toEqual([['kept'], '1_0']);
});

test('a page that was stored but could not be shown is reported with the next change', async () => {
  const onChange = vi.fn();
  const device = await phone({ onChange });
  await device.note('mine');
  onChange.mockClear().mockImplementationOnce(() => {
    throw new Error('The channel has closed');
  });
  await expect(device.receive([note('theirs')])).rejects.toThrow('closed');
  onChange.mockClear();
  await device.replica.outboxChanged();
  expect(onChange.mock.calls).toEqual([[{ entities: expect.arrayContaining(['note']) }]]);
  await device.replica.outboxChanged();
  expect([await device.notes(), onChange.mock.calls.length]).toEqual([['mine*', 'theirs'], 1]);
});

test('a sent entry that a fresh download lacks is sent again under its own id', async () => {
  const onResend = vi.fn();
  const device = await phone({ onResend });
  const [kept, lost] = [await device.note('kept'), await device.note('lost')];
  await device.receive([receipt(kept), receipt(lost)]);
  await device.receive([seat, receipt(kept)], { fresh: true });
  expect((await device.outbox.list('waiting')).map(({ id }) => id)).toEqual([lost.id]);
  expect(onResend).toHaveBeenCalledOnce();
});

test('sent entries go after 30 days or with the person, and unsent ones never', async () => {
  for (const end of ['age', 'removal']) {
    const device = await phone();
    await device.receive([receipt(await device.note('sent'))]);
    await device.note('unsent');
    await device.reload({ clock: () => new Date(Date.now() + 29 * 86_400_000) });
    await device.receive([]);
    expect(await device.states()).toEqual(['confirmed', 'waiting']);
    if (end === 'age') await device.reload({ clock: () => new Date(Date.now() + 31 * 86_400_000) });
    await device.receive(end === 'age' ? [] : [gone(seat)]);
    expect(await device.states()).toEqual(['waiting']);
  }
});

test('with the hold on, only entries that would not alert are marked for it', async () => {
  const device = await phone();
  const settings = row('syncSettings', { id: randomUUID(), holdLateEntries: true });
  await device.receive([
    settings,
    ...defaultRanges.map((range) => row('bloodPressureRange', { id: randomUUID(), ...range })),
  ]);
  for (const systolic of [120, 190])
    await device.save('bloodPressure.record', {
      takenAt: '2026-03-01T00:00:00Z',
      readings: [{ systolic, diastolic: 80 }],
    });
  const holds = async () => (await device.outbox.list('waiting')).map(({ hold }) => hold);
  expect(await holds()).toEqual(['whenLate', undefined]);
  expect(await device.outbox.undeliveredAlerts()).toMatchObject([
    { args: { readings: [{ systolic: 190 }] } },
  ]);
  await device.receive([row('syncSettings', { ...settings.data, holdLateEntries: false })]);
  expect(await holds()).toEqual([undefined, undefined]);
});

test('records of a kind that this release does not know are kept, and take their place once it does', async () => {
  const older = {
    ...registry,
    entities: new Map([...registry.entities].filter(([name]) => name !== 'note')),
  };
  const device = await phone({ registry: older });
  await device.receive([note('early', '2026-01-01T00:00:00.000Z'), note('late', '2026-02-01T00:00:00.000Z')]);
  await device.reload({ registry });
  expect(await device.notes({ from: '2026-01-15' })).toEqual(['late']);
});

test('search ignores case and accents, and treats every character as text', async () => {
  const device = await phone();
  await device.receive([note('Café with Zoë'), note('ЧАЙ 100% "ok" \\ 🙂'), note('other')]);
  const search = (text) => device.notes({ search: { text, fields: ['text'] } });
  expect(await search('zoe CAFE')).toEqual(['Café with Zoë']);
  for (const text of ['чай', '%', '"ok" \\', '🙂'])
    expect(await search(text)).toEqual(['ЧАЙ 100% "ok" \\ 🙂']);
  expect(await search("' or 1=1 --")).toEqual([]);
});

test('an import is replayed a little at a time, behind a live entry, and is never held for review', async () => {
  const onBehind = vi.fn();
  const device = await phone({ onBehind });
  await device.receive([row('syncSettings', { id: randomUUID(), holdLateEntries: true })]);
  const { id, mutations } = planned(
    personId,
    series(500, 60, (time) => ketonesAt(time)),
  );
  await device.outbox.add(asEntries(mutations));
  const shown = async () => (await device.replica.query({ entities: ['ketoneReading'] })).length;
  await device.note('mine');
  expect([await device.notes(), await shown(), onBehind.mock.calls.length]).toEqual([['mine*'], 400, 1]);
  await device.replica.outboxChanged();
  expect([await shown(), onBehind.mock.calls.length]).toEqual([500, 1]);
  expect((await device.outbox.list('waiting')).flatMap(({ name, hold }) => (hold ? [name] : []))).toEqual([
    'note.create',
  ]);
  expect(await device.outbox.counts()).toEqual({ waiting: 2, refused: 0 });

  await device.save('dataImport.undo', { id });
  expect(await shown()).toBe(0);
});
