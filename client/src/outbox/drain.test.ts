import 'fake-indexeddb/auto';
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { createApi } from '../network/api.ts';
import { drainOutbox } from './drain.ts';
import { Outbox } from './outbox.ts';
import { blockedEntries, discard, forgetSent, resend } from './repair.ts';

const now = new Date('2026-03-10T12:00:00Z');
const entry = (id, args = { id: randomUUID() }, madeAt = now.toISOString()) => ({
  id,
  name: 'any',
  args,
  madeAt,
  quiet: 0,
});
const states = async (outbox) =>
  (await outbox.list('waiting', 'sent', 'refused')).map(({ id, state }) => `${id} ${state}`);
const refusal = (status) =>
  Response.json({ error: { message: 'no', code: -32600, data: { httpStatus: status } } }, { status });

/** `answer` gives each mutation's outcome, and `turnAway` a response to the whole request. */
async function queued(entries, { answer = () => 'applied', turnAway = () => undefined } = {}) {
  const outbox = new Outbox(randomUUID(), () => undefined);
  await outbox.add(entries);
  const requests = [];
  async function send(_url, { body }) {
    const { mutations } = JSON.parse(body);
    requests.push(mutations.map(({ id }) => id));
    const results = mutations.map(({ id }) => ({
      id,
      outcome: answer(id),
      code: 'notFound',
      message: 'Why',
    }));
    return (await turnAway(mutations)) ?? Response.json({ result: { data: { results } } });
  }
  return {
    outbox,
    requests,
    drain: (more) =>
      drainOutbox({
        outbox,
        userId: 'me',
        api: createApi('http://127.0.0.1', send),
        clock: () => now,
        ...more,
      }),
  };
}

test('each entry gets its own outcome, and one to retry is tried once in a drain', async () => {
  const { outbox, requests, drain } = await queued(
    ['applied', 'rejected', 'retry'].map((id) => entry(id)),
    { answer: (id) => id },
  );
  expect(await drain()).toEqual({ sent: 1, refused: 1, end: 'later' });
  expect(await states(outbox)).toEqual(['applied sent', 'rejected refused', 'retry waiting']);
  expect(requests).toHaveLength(1);
});

test.each([
  [() => refusal(401), 'signInAgain'],
  [() => refusal(403), 'signInAgain'],
  [() => refusal(500), 'later'],
  [() => new Response('<html>Accept our terms</html>'), 'unreachable'],
  [() => new Response('Bad gateway', { status: 502 }), 'unreachable'],
  [() => Response.json({ welcome: true }), 'unreachable'],
])('failure %# of the whole request drops nothing', async (turnAway, end) => {
  const { outbox, drain } = await queued([entry('a')], { turnAway });
  expect((await drain()).end).toBe(end);
  expect(await states(outbox)).toEqual(['a waiting']);
});

test.each([() => refusal(400), () => new Response('Too large', { status: 413 })])(
  'an entry that spoils a request holds back only its dependants (%#)',
  async (response) => {
    const record = { id: randomUUID() };
    const turnAway = (mutations) => (mutations.some(({ id }) => id === 'bad') ? response() : undefined);
    const { outbox, drain } = await queued(
      [entry('a'), entry('bad', record), entry('b'), entry('edit', record), entry('c')],
      { turnAway },
    );
    await drain();
    expect(await states(outbox)).toEqual(['a sent', 'bad waiting', 'b sent', 'edit waiting', 'c sent']);
  },
);

test('a long queue goes in order, 500 at a time, without what depends on a retry in an earlier batch', async () => {
  const person = randomUUID();
  const others = Array.from({ length: 600 }, (_, index) => entry(`n${index}`));
  const { requests, drain } = await queued(
    [entry('retry', { id: person }), ...others, entry('child', { personId: person })],
    { answer: (id) => (id === 'retry' ? id : 'applied') },
  );
  await drain();
  expect(requests.map(({ length }) => length)).toEqual([500, 101]);
  expect(requests.flat()).toEqual(['retry', ...others.map(({ id }) => id)]);
});

test('a late entry is held only if marked so, and not when a later one needs it', async () => {
  const [old, needed] = ['2026-03-09T11:00:00Z', { id: randomUUID() }];
  const { outbox, drain } = await queued([
    entry('held', undefined, old),
    entry('alerting', undefined, old),
    entry('fresh'),
    entry('parent', needed, old),
    entry('edit', needed),
  ]);
  await outbox.update(['held', 'fresh', 'parent'], (one) => ({ ...one, hold: 'whenLate' }));
  await drain();
  expect(await states(outbox)).toEqual([
    'held waiting',
    'alerting sent',
    'fresh sent',
    'parent sent',
    'edit sent',
  ]);
});

test('resending takes along what was refused because of it, under new mutation ids and in the same order', async () => {
  const [person, task] = [randomUUID(), randomUUID()];
  const chain = [
    entry('person', { id: person }),
    entry('other'),
    entry('task', { id: task, personId: person }),
    entry('edit', { id: task }),
  ];
  const { outbox, drain } = await queued(chain, { answer: () => 'rejected' });
  await drain();
  const refused = await outbox.list('refused');
  expect([...blockedEntries(refused)].map(({ id }) => id)).toEqual(['task', 'edit']);

  let count = 0;
  await resend(outbox, refused[0], () => `new${++count}`, { id: person, name: 'Mended' });
  expect(await states(outbox)).toEqual(['new1 waiting', 'other refused', 'new2 waiting', 'new3 waiting']);
  expect((await outbox.list('waiting')).map(({ args }) => args)).toEqual([
    { id: person, name: 'Mended' },
    chain[2].args,
    chain[3].args,
  ]);
});

test('what depends on a record follows it when it is resent under another id', async () => {
  const [taken, fresh, visit] = [randomUUID(), randomUUID(), randomUUID()];
  const chain = [
    entry('person', { id: taken }),
    entry('visit', { id: visit, personId: taken, with: [{ id: taken }], notes: null }),
  ];
  const { outbox, drain } = await queued(chain, { answer: () => 'rejected' });
  await drain();
  await resend(outbox, (await outbox.list('refused'))[0], randomUUID, { id: fresh });
  expect((await outbox.list('waiting')).map(({ args }) => args)).toEqual([
    { id: fresh },
    { id: visit, personId: fresh, with: [{ id: fresh }], notes: null },
  ]);
});

test('a late entry is not held when a later one names it, as a reading names its visit', async () => {
  const [old, visitId] = ['2026-03-09T11:00:00Z', randomUUID()];
  const { outbox, drain } = await queued([
    entry('visit', { id: visitId }, old),
    { ...entry('danger', { id: randomUUID(), visitId }, old), alerts: 1 },
  ]);
  await outbox.update(['visit', 'danger'], (one) => ({ ...one, hold: 'whenLate' }));
  await drain();
  expect(await states(outbox)).toEqual(['visit sent', 'danger sent']);
});

test('discarding spares what was sent meanwhile, and signing out spares what was not', async () => {
  const { outbox, drain } = await queued(
    ['applied', 'rejected', 'retry'].map((id) => entry(id)),
    { answer: (id) => id },
  );
  const [first] = await outbox.list('waiting');
  await drain();
  await discard(outbox, [first]);
  expect(await states(outbox)).toHaveLength(3);
  await forgetSent(outbox);
  expect(await states(outbox)).toEqual(['rejected refused', 'retry waiting']);
});

test('several entries are saved together or not at all', async () => {
  const { outbox } = await queued([]);
  await expect(outbox.add([entry('good'), entry('uncloneable', { oops: () => 1 })])).rejects.toThrow();
  expect(await states(outbox)).toEqual([]);
});

test('a 429 leaves every entry waiting, and says for how long', async () => {
  const turnAway = () => new Response('Slow down', { status: 429, headers: { 'retry-after': '7' } });
  const { outbox, requests, drain } = await queued([entry('a'), entry('b')], { turnAway });
  expect(await drain()).toEqual({ sent: 0, refused: 0, end: 'later', waitMs: 7_000 });
  expect(await states(outbox)).toEqual(['a waiting', 'b waiting']);
  expect(requests).toHaveLength(1);
});

const bulk = (id, more) => ({
  ...entry(id, { id: randomUUID(), text: 'x'.repeat(7_000), ...more }),
  bulk: 1,
});

test('bulk entries go last and a few at a time, and one that is saved meanwhile goes next', async () => {
  const { outbox, requests, drain } = await queued([bulk('b1'), bulk('b2'), entry('old'), bulk('b3')], {
    turnAway: ([{ id }]) => (id === 'b1' ? outbox.add([entry('urgent')]) : undefined),
  });
  expect((await drain()).end).toBe('done');
  expect(requests).toEqual([['old'], ['b1'], ['urgent'], ['b2'], ['b3']]);
});

test('a change to what a bulk entry makes stays behind it, and a change to its person does not', async () => {
  const [personId, id] = [randomUUID(), randomUUID()];
  const { requests, drain } = await queued([
    bulk('b1', { personId }),
    bulk('b2', { personId, rows: [{ id }] }),
    entry('edit', { id, personId }),
    entry('profile', { id: personId, personId }),
  ]);
  await drain({ liveOnly: true });
  expect(requests).toEqual([['profile']]);
  await drain();
  expect(requests).toEqual([['profile'], ['b1'], ['b2', 'edit']]);
});

test('bulk entries wait for what they depend on, and one that is discarded meanwhile is not sent', async () => {
  const id = randomUUID();
  const entries = [entry('retry', { id }), bulk('b1', { id }), bulk('b2'), bulk('b3')];
  const { outbox, requests, drain } = await queued(entries, {
    answer: (id) => (id === 'retry' ? id : 'applied'),
    turnAway: ([{ id }]) => (id === 'b2' ? discard(outbox, [entries[3]]) : undefined),
  });
  expect((await drain()).end).toBe('later');
  expect(requests).toEqual([['retry'], ['b2']]);
});

const twoRequests = () => Array.from({ length: 501 }, (_, index) => entry(`e${index}`));

test('the answers to one request are kept though the next one fails', async () => {
  const { outbox, drain } = await queued(twoRequests(), {
    turnAway: (mutations) => (mutations.length === 1 ? refusal(500) : undefined),
  });
  expect(await drain()).toEqual({ sent: 500, refused: 0, end: 'later' });
  expect(await outbox.counts()).toEqual({ waiting: 1, refused: 0 });
});

test('answers that cannot be kept end the drain, and their entries go on waiting', async () => {
  const { outbox, drain } = await queued(twoRequests());
  outbox.update = () => Promise.reject(new Error('The disk is full'));
  expect(await drain()).toEqual({ sent: 0, refused: 0, end: 'unreachable' });
  expect(await outbox.counts()).toEqual({ waiting: 501, refused: 0 });
});

test('many entries are read and changed rightly, wherever they lie in the queue', async () => {
  const { outbox } = await queued(Array.from({ length: 100 }, (_, index) => entry(`e${index}`)));
  const everyFourth = Array.from({ length: 25 }, (_, index) => `e${96 - 4 * index}`);
  for (const ids of [everyFourth, ['gone', ...everyFourth], ['gone', ...everyFourth, 'gone too']])
    expect((await outbox.get(ids)).map(({ id }) => id)).toEqual(everyFourth);
  await outbox.update(everyFourth, (stored) => ({ ...stored, state: 'sent' }));
  expect((await outbox.list('sent')).map(({ id }) => id)).toEqual(everyFourth.toReversed());
});

test('a visit whose notes are turned away holds back no danger that was recorded in it', async () => {
  const visitId = randomUUID();
  const inVisit = (id) => entry(id, { id: randomUUID(), visitId });
  const { outbox, drain } = await queued(
    [entry('notes', { id: visitId }), inVisit('ordinary'), { ...inVisit('danger'), alerts: 1 }],
    { turnAway: (mutations) => (mutations.some(({ id }) => id === 'notes') ? refusal(400) : undefined) },
  );
  await drain();
  expect(await states(outbox)).toEqual(['notes waiting', 'ordinary waiting', 'danger sent']);
});
