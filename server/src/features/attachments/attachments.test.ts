import { randomUUID } from 'node:crypto';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { seatId } from '@kith/shared/model/core-entities';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import {
  household,
  member,
  minutesAgo,
  mutation,
  registerPerson,
  seat,
} from '../../../../testing/accounts.ts';
import {
  addNote,
  bytesOf,
  describeFile,
  exifWithPlace,
  filesOf,
  jpegHeader,
  pdf,
  pngHeader,
  sha256,
} from '../../../../testing/attachments.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';
import { ketonesAt, planned } from '../../../../testing/imports.ts';
import { auditOf } from '../../../../testing/teams.ts';
import { erasePerson } from '../../erasure/person.ts';

const server = await serverForFile();
const { personId, carer, worker } = await household(server);
const [nurse, rosa, stranger] = await Promise.all(
  ['Nia', 'Rosa', 'Stan'].map((name) => member(server, name)),
);
await seat(server, personId, carer, nurse, 'clinician');
await seat(server, personId, carer, rosa, 'recipient');
const [carers, workers, nurses, strangers] = [carer, worker, nurse, stranger].map((who) =>
  filesOf(server, who),
);
const { pieceBytes } = attachmentLimits;
const photo = { type: 'image/jpeg', name: 'a.jpg' };

const statuses = (id, ...all) => Promise.all(all.map(async (files) => (await files.get(id)).status));
const rowOf = async (who, id) => (await who.records('attachment')).find((one) => one.id === id);
const piecesOf = async (bytes) =>
  (await server.sql('select from file_piece where hash = $1', [sha256(bytes)])).length;
const refusalOf = async (who, args) => (await who.push(mutation('attachment.add', args)))[0].code;

async function addMessage(who, about = personId) {
  const id = randomUUID();
  await who.apply('message.send', { id, personId: about, text: 'Look' });
  return { personId: about, entity: 'message', recordId: id };
}

describe('an upload', () => {
  test('is known to the team first, resumes where it was cut, and is stored once', async () => {
    const bytes = pdf(2 * pieceBytes + 5);
    const piece = (place) => [
      bytes.subarray(place * pieceBytes, (place + 1) * pieceBytes),
      place * pieceBytes,
    ];
    const id = await workers.announce(await addNote(worker, personId), bytes);
    expect(await workers.put(id, ...piece(0))).toMatchObject({ received: pieceBytes, arrived: false });
    expect([(await rowOf(carer, id)).arrivedAt, await statuses(id, carers)]).toEqual([null, [404]]);
    for (const stray of [piece(0), piece(2), [''], [piece(1)[0], 'x']])
      expect(await workers.put(id, ...stray)).toMatchObject({ received: pieceBytes });
    await Promise.all([1, 1].map((place) => workers.put(id, ...piece(place))));
    await Promise.all([2, 2, 2].map((place) => workers.put(id, ...piece(place))));
    expect(await workers.put(id, '')).toMatchObject({ received: bytes.length, arrived: true });
    expect((await rowOf(carer, id)).arrivedAt).not.toBeNull();
    expect(sha256(await carers.read(id))).toBe(sha256(bytes));
    await carers.attach(await addNote(carer, personId), bytes);
    expect([await piecesOf(bytes), await server.sql('select from upload_piece')]).toEqual([3, []]);
  });

  test('of 25 MB arrives whole, and more is refused before a byte is sent', async () => {
    const [target, bytes] = [await addNote(carer, personId), pdf(attachmentLimits.bytes)];
    expect(sha256(await workers.read(await carers.attach(target, bytes)))).toBe(sha256(bytes));
    for (const more of [{ size: bytes.length + 1 }, { size: 0 }, { type: 'text/html' }, { hash: 'x' }])
      expect(await refusalOf(carer, describeFile(target, pdf(), more))).toBe('invalid');
  });

  test.each([
    ['a page', bytesOf('<html><script>'), {}, 'fileKind'],
    ['a page as text', bytesOf('<html><script>'), { type: 'text/plain' }, 'fileKind'],
    ['a PDF as a photo', pdf(), photo, 'fileKind'],
    ['a PNG, which may say where it was made', pngHeader(9, 9), photo, 'fileKind'],
    ['a photo with its place', jpegHeader(9, 9, exifWithPlace()), photo, 'fileMetadata'],
    ['a huge photo', jpegHeader(19_000, 19_000), photo, 'imageTooLarge'],
    ['other bytes than were announced', pdf(), { hash: sha256('x') }, 'fileDamaged'],
    ['more bytes than were announced', pdf(), { size: 50 }, 'fileDamaged'],
  ])('of %s is refused, and nothing of it is kept', async (_what, bytes, more, code) => {
    const id = await carers.announce(await addNote(carer, personId), bytes, more);
    expect(await carers.send(id, bytes)).toMatchObject({ status: 422, code });
    expect([await statuses(id, carers), await piecesOf(bytes)]).toEqual([[404], 0]);
    expect(await carers.put(id, '')).toMatchObject({ received: 0, arrived: false });
  });

  test('takes no more than a piece in one request, and only from whoever added the file', async () => {
    const bytes = pdf(pieceBytes + 1);
    const id = await carers.announce(await addNote(carer, personId), bytes);
    expect(await carers.put(id, bytes)).toMatchObject({ status: 413 });
    expect(await workers.put(id, '')).toMatchObject({ code: 'notYours' });
    expect(await strangers.put(id, '')).toEqual(await strangers.put(randomUUID(), ''));
  });

  test('of a thumbnail is checked too, is seen before its photo, and cannot be replaced', async () => {
    const id = await carers.announce(await addNote(carer, personId), jpegHeader(900, 900), photo);
    const put = (bytes) => carers.put(id, bytes, 0, 'thumbnail');
    const refused = [bytesOf('<svg/>'), jpegHeader(9, 9, exifWithPlace()), jpegHeader(641, 9)];
    expect((await Promise.all(refused.map(put))).map(({ code }) => code)).toEqual([
      'fileKind',
      'fileMetadata',
      'imageTooLarge',
    ]);
    for (const side of [90, 80])
      expect(await put(jpegHeader(side, side))).toMatchObject({ hasThumbnail: true });
    expect(await workers.read(id, 'thumbnail')).toEqual(jpegHeader(90, 90));
    expect((await strangers.get(id, 'thumbnail')).status).toBe(404);
  });
});

describe('access', () => {
  test('a file is only ever a download, under a safe name', async () => {
    const name = `../"a'\r\nb" é.html`;
    const { headers } = await carers.get(
      await carers.attach(await addNote(carer, personId), pdf(), { name }),
    );
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename="a_ b _.pdf"; filename*=UTF-8''a%27%20b%20%C3%A9.pdf`,
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-store',
    });
  });

  test('a message’s file is not a clinician’s to see, even with its hash', async () => {
    const [target, bytes] = [await addMessage(worker), pdf()];
    const id = await workers.attach(target, bytes);
    expect(await statuses(id, carers, nurses, strangers)).toEqual([200, 404, 404]);
    expect(await rowOf(nurse, id)).toBeUndefined();
    expect(await statuses(sha256(bytes), carers)).toEqual([404]);
    const claim = await nurses.announce(await addNote(nurse, personId), bytes);
    expect([(await nurses.put(claim, '')).arrived, await statuses(claim, nurses)]).toEqual([false, [404]]);
  });

  test('it follows the removal of the file, of its record and of the member', async () => {
    const target = await addNote(worker, personId);
    const id = await workers.attach(target, pdf());
    for (const [step, subject, status] of [
      ['attachment.remove', id, 404],
      ['attachment.restore', id, 200],
      ['note.delete', target.recordId, 404],
      ['note.restore', target.recordId, 200],
    ]) {
      await carer.apply(step, { id: subject, personId });
      expect(await statuses(id, carers, workers), step).toEqual([status, status]);
    }
    await seat(server, personId, carer, stranger, 'supportWorker');
    expect(await statuses(id, strangers)).toEqual([200]);
    await carer.apply('teamMember.remove', { id: seatId(personId, stranger.id), personId });
    expect([await statuses(id, strangers), await rowOf(stranger, id)]).toEqual([[404], undefined]);
  });

  test('nobody attaches to what they cannot see, only read, or did not say', async () => {
    const [message, supplyId] = [await addMessage(worker), randomUUID()];
    const stock = { quantity: 9, at: minutesAgo(0) };
    await carer.apply('supply.create', {
      id: supplyId,
      personId,
      name: 'Strips',
      unit: 'strips',
      stock,
      usage: { kind: 'rate', amount: 1, per: 'day' },
    });
    const supply = { personId, entity: 'supply', recordId: supplyId };
    const elsewhere = { ...(await addNote(carer, await registerPerson(carer, 'Tom'))), personId };
    for (const [who, target, code] of [
      [nurse, message, 'notAllowed'],
      [nurse, { ...message, recordId: randomUUID() }, 'notAllowed'],
      [carer, message, 'notAllowed'],
      [rosa, supply, 'notAllowed'],
      [worker, supply, undefined],
      [carer, elsewhere, 'notFound'],
      [carer, { ...message, entity: 'account', recordId: carer.id }, 'notAllowed'],
      [carer, { ...message, entity: 'nothing' }, 'notAllowed'],
    ])
      expect(await refusalOf(who, describeFile(target, pdf()))).toBe(code);
  });

  test('a record takes 20 files', async () => {
    const target = await addNote(carer, personId);
    const results = await carer.push(
      ...Array.from({ length: 21 }, () => mutation('attachment.add', describeFile(target, pdf()))),
    );
    expect(results.map(({ code }) => code)).toEqual([...Array(20), 'tooManyFiles']);
  });
});

test('an export holds what the member may open, needs a fresh sign-in, and is logged', async () => {
  const tom = await registerPerson(carer, 'Tom');
  await seat(server, tom, carer, nurse, 'clinician');
  const [note, letter, rota] = [await addNote(carer, tom), pdf(pieceBytes + 9), pdf()];
  await carers.attach(note, letter);
  await carers.attach(await addMessage(carer, tom), rota);
  await carers.announce(note, pdf());
  await carer.apply('attachment.remove', { id: await carers.attach(note, pdf()), personId: tom });
  const get = ({ cookie }, part = 1) =>
    fetch(`${server.url}/api/attachments/export?personId=${tom}&part=${part}`, { headers: { cookie } });
  const hashesFor = async (who) =>
    Object.values(unzipSync(await (await get(who)).bytes()))
      .map(sha256)
      .sort();

  expect(await hashesFor(carer)).toEqual([letter, rota].map(sha256).sort());
  expect(await hashesFor(nurse)).toEqual([sha256(letter)]);
  expect(await nurse.call('attachments.exportParts', { personId: tom })).toEqual([letter.length]);
  expect((await get(carer, 2)).status).toBe(404);
  expect(await (await get(worker)).json()).toMatchObject({ code: 'notInTeam' });
  await server.sql(`update sign_in set confirmed_at = now() - interval '1 day' where user_id = $1`, [
    nurse.id,
  ]);
  expect(await (await get(nurse)).json()).toMatchObject({ code: 'confirmSignIn' });
  expect((await auditOf(server, tom)).filter(([action]) => action === 'filesExported')).toHaveLength(2);
});

test('erasing a person erases their files and half-sent ones, and not another’s copy', async () => {
  const [tom, bytes] = [await registerPerson(carer, 'Tom'), pdf()];
  const note = await addNote(carer, tom);
  const [his, hers] = [
    await carers.attach(note, bytes),
    await carers.attach(await addNote(carer, personId), bytes),
  ];
  const half = await carers.announce(note, pdf(pieceBytes + 1));
  await carers.put(half, pdf(pieceBytes));
  await erasePerson(server.store, null, tom);
  const left =
    'select from file_piece where person_id = $1 union all select from upload_piece where attachment_id = $2';
  expect([await server.sql(left, [tom, half]), await statuses(his, carers)]).toEqual([[], [404]]);
  expect(await carers.read(hers)).toEqual(bytes);
});

test('undoing an import erases its readings’ files, but no content that another record has', async () => {
  const plan = planned(personId, [ketonesAt('2025-03-09T12:00', 0.4)]);
  await carer.push(...plan.mutations);
  const [{ id: recordId }] = await carer.records('ketoneReading');
  const [own, common] = [pdf(), pdf()];
  for (const bytes of [own, common])
    await carers.attach({ personId, entity: 'ketoneReading', recordId }, bytes);
  await carers.attach(await addNote(carer, personId), common);
  await carer.apply('dataImport.undo', { id: plan.id, personId });
  await server.advanceTo(0);
  expect([await piecesOf(own), await piecesOf(common)]).toEqual([0, 1]);
  expect((await carer.records('attachment')).filter((one) => one.recordId === recordId)).toEqual([]);
});

test('a share that no service worker took is sent to the screen that says so', async () => {
  const response = await fetch(`${server.url}/share`, {
    method: 'POST',
    body: new FormData(),
    redirect: 'manual',
  });
  expect([response.status, response.headers.get('location')]).toEqual([303, '/share?missed']);
});
