import 'fake-indexeddb/auto';
import { randomUUID } from 'node:crypto';
import { sendFiles } from '@kith/client/files/send-files';
import { Shelf } from '@kith/client/files/shelf';
import { createApi } from '@kith/client/network/api';
import { drainOutbox } from '@kith/client/outbox/drain';
import { Outbox } from '@kith/client/outbox/outbox';
import { discard, resend } from '@kith/client/outbox/repair';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { seatId } from '@kith/shared/model/core-entities';
import { expect, onTestFinished, test } from 'vitest';
import { household, minutesAgo, mutation, reading, signIn } from '../../../../testing/accounts.ts';
import { addNote, describeFile, filesOf, pdf, sha256 } from '../../../../testing/attachments.ts';
import { backUp, folderForFile, restoreServer } from '../../../../testing/backups.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';

const dir = folderForFile();
const server = await serverForFile();
const { pieceBytes } = attachmentLimits;

/** The app's own queues. `fate(step)` may answer in the server's place, or `lose` the request or its `reply`. */
function phoneOf(who) {
  async function send(input, init) {
    const { pathname, searchParams } = new URL(input);
    const step = pathname.includes('sync.push')
      ? 'push'
      : searchParams.has('start')
        ? `piece ${searchParams.get('start') / pieceBytes}`
        : 'ask';
    phone.steps.push(step);
    const fate = await phone.fate(step);
    if (fate instanceof Response) return fate;
    const response =
      fate !== 'request' &&
      (await fetch(input, { ...init, headers: [...new Headers(init.headers), ['cookie', who.cookie]] }));
    if (fate) throw new TypeError('Failed to fetch');
    return response;
  }
  const [shelf, outbox] = [new Shelf(who.id), new Outbox(who.id, () => undefined)];
  onTestFinished(() => outbox.close());
  const entriesFirst = () =>
    drainOutbox({ outbox, userId: who.id, api: createApi(server.url, send), clock: () => new Date() });
  const phone = {
    shelf,
    outbox,
    steps: [],
    fate: () => undefined,
    wait: undefined,
    enter: (entry, quiet = 0) => outbox.add([{ ...entry, quiet }]),
    async queue(target, bytes, announced = true) {
      const args = describeFile(target, bytes);
      await shelf.add({ ...args, state: 'waiting' }, { file: new Uint8Array(bytes).buffer });
      if (announced) await phone.enter(mutation('attachment.add', args), 1);
      return args.id;
    },
    send: () =>
      sendFiles({
        shelf,
        outbox,
        link: { origin: server.url, fetch: send },
        entriesFirst,
        waitOf: async () => phone.wait,
      }),
    standing: async () =>
      (await shelf.list()).map(({ state, reason }) => [state, reason?.code].join(' ').trim()),
  };
  return phone;
}

async function setUp(pieces = 1) {
  const team = await household(server);
  const [phone, bytes] = [phoneOf(team.worker), pdf(pieces * pieceBytes)];
  const arrived = async (id) => sha256(await filesOf(server, team.carer).read(id)) === sha256(bytes);
  return { ...team, phone, bytes, arrived, note: await addNote(team.worker, team.personId) };
}

test('through lost requests, lost replies and foreign answers, a file arrives once and no stored piece is sent again', async () => {
  const { phone, note, bytes, arrived, carer } = await setUp(4);
  const id = await phone.queue(note, bytes);
  const fates = {
    'piece 0': ['request', new Response('<html>Sign in to the Wi-Fi')],
    'piece 1': ['reply'],
    'piece 2': [
      new Response('Too large', { status: 413 }),
      new Response('{}', { status: 429, headers: { 'retry-after': '7' } }),
    ],
    'piece 3': ['reply'],
  };
  phone.fate = (step) => fates[step]?.shift();
  const ends = [];
  for (let tries = 0; tries < 6; tries += 1) {
    const { end, waitMs } = await phone.send();
    ends.push(waitMs ? 'paused' : end);
    expect(await phone.standing()).toEqual(['waiting']);
  }
  expect(ends).toEqual(['unreachable', 'unreachable', 'unreachable', 'unreachable', 'paused', 'unreachable']);
  expect(await phone.send()).toMatchObject({ sent: 1 });
  expect(phone.steps.filter((step) => /piece [13]/.test(step))).toEqual(['piece 1', 'piece 3']);
  expect([await phone.standing(), await arrived(id)]).toEqual([['kept'], true]);
  expect(await carer.records('attachment')).toHaveLength(1);
});

test('a reading that is saved during an upload goes before the next piece', async () => {
  const { phone, note, bytes, personId } = await setUp(3);
  await phone.queue(note, bytes);
  phone.fate = async (step) => void (step === 'piece 0' && (await phone.enter(reading(personId, 200, 120))));
  await phone.send();
  expect(phone.steps).toEqual(['push', 'ask', 'piece 0', 'push', 'piece 1', 'piece 2']);
});

test('a file stops when the battery runs low, while entries go, until the user says to send it', async () => {
  const { phone, note, bytes, arrived, personId } = await setUp(2);
  const id = await phone.queue(note, bytes);
  phone.fate = (step) => void (step === 'piece 0' && Object.assign(phone, { wait: 'battery' }));
  await phone.send();
  await phone.enter(reading(personId, 120, 80));
  await phone.send();
  expect([phone.steps, await phone.standing()]).toEqual([
    ['push', 'ask', 'piece 0', 'push'],
    ['waiting battery'],
  ]);
  await phone.shelf.update((file) => ({ ...file, hurried: true }));
  await phone.send();
  expect(await arrived(id)).toBe(true);
});

test('a file that is discarded while it is being sent goes no further', async () => {
  const { phone, note, bytes } = await setUp(3);
  await phone.queue(note, bytes);
  phone.fate = async (step) => void (step === 'piece 0' && (await phone.shelf.update(() => null)));
  await phone.send();
  expect([phone.steps.at(-1), await phone.standing()]).toEqual(['piece 0', []]);
});

test('a file whose page closed before it was announced still arrives', async () => {
  const { phone, note, bytes, arrived } = await setUp();
  const id = await phone.queue(note, bytes, false);
  await phone.send();
  expect(await arrived(id)).toBe(true);
});

test.each(['mended', 'discarded'])('a file waits for its refused entry, until that is %s', async (fate) => {
  const { phone, personId, bytes, arrived } = await setUp();
  const args = { id: randomUUID(), personId, text: '', notedAt: minutesAgo(0) };
  await phone.enter(mutation('note.create', args));
  const id = await phone.queue({ personId, entity: 'note', recordId: args.id }, bytes);
  await phone.send();
  expect(await phone.standing()).toEqual(['waiting afterEntry']);
  const [entry] = await phone.outbox.list('refused');
  await (fate === 'mended'
    ? resend(phone.outbox, entry, randomUUID, { ...args, text: 'Well' })
    : discard(phone.outbox, [entry]));
  await phone.send();
  expect([await phone.standing(), await arrived(id)]).toEqual(
    fate === 'mended' ? [['kept'], true] : [['refused notFound'], false],
  );
});

test('the file of a member who has been removed stays on the phone, with the reason', async () => {
  const { phone, note, bytes, personId, carer, worker } = await setUp();
  const id = await phone.queue(note, bytes);
  await carer.apply('teamMember.remove', { id: seatId(personId, worker.id), personId });
  await phone.send();
  expect(await phone.standing()).toEqual(['refused notInTeam']);
  expect((await phone.shelf.read(id, 'file')).byteLength).toBe(bytes.length);
});

test('a backup holds the files, and one that was half sent starts again after a restore', async () => {
  const { phone, note, bytes, arrived, carer, worker } = await setUp(3);
  const earlier = pdf(pieceBytes + 1);
  const whole = await filesOf(server, carer).attach(note, earlier);
  const id = await phone.queue(note, bytes);
  phone.fate = (step) => (step === 'piece 2' ? 'request' : undefined);
  await phone.send();
  await restoreServer(server, await backUp(server, dir, 'files.kith'));

  phone.fate = () => undefined;
  expect([(await phone.send()).end, await phone.standing()]).toEqual(['signInAgain', ['waiting']]);
  for (const who of [carer, worker]) Object.assign(who, await signIn(server.url, who.account.email));
  expect(sha256(await filesOf(server, carer).read(whole))).toBe(sha256(earlier));
  await phone.send();
  expect(phone.steps.slice(-4)).toEqual(['ask', 'piece 0', 'piece 1', 'piece 2']);
  expect(await arrived(id)).toBe(true);
});
