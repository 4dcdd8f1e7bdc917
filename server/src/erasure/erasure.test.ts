import { randomUUID } from 'node:crypto';
import { slotId } from '@kith/shared/appointments/entities';
import { seatId } from '@kith/shared/model/core-entities';
import { expect, test } from 'vitest';
import { glucose, minutesAgo, mutation, reading, seat, signIn } from '../../../testing/accounts.ts';
import { adminOf, makeKey, program } from '../../../testing/api.ts';
import { softwarePasskey } from '../../../testing/authenticator.ts';
import { asBrowser } from '../../../testing/devices.ts';
import { serverForFile } from '../../../testing/fixtures.ts';
import { ketonesAt, planned, sensorAt } from '../../../testing/imports.ts';
import { atLocalhost, authenticatorApp } from '../../../testing/security.ts';
import { demoAccounts, demoPassword } from '../features/demo/accounts.ts';
import { seedDemo } from '../features/demo/seed.ts';
import { resync } from '../sync/resync.ts';

const server = await serverForFile(await atLocalhost());
await seedDemo(server.store);
const [admin, carer, worker, other] = await Promise.all(
  ['admin', 'carer', 'worker', 'other'].map(async (part) => {
    const { email, name, phone } = demoAccounts.find((one) => one.part === part);
    const client = await signIn(server.url, email, demoPassword);
    return { ...client, account: { id: client.id, email, name, phone } };
  }),
);
const [elena, margaret] = (await server.sql('select id from person order by name')).map(({ id }) => id);
// The tests look for the name of Margaret's medicine, which must then be nowhere but in her record.
const [listed] = await server.sql(`select id from pick_list_item where label = 'Metformin'`);
await admin.call('manage.pickLists.delete', listed);
const clinician = (await server.sql(`select id from account where email = 'clinician@demo.test'`))[0].id;

/** Every row of every table, as text. */
async function everything() {
  const tables = await server.sql(
    `select format('%I.%I', schemaname, tablename) as name from pg_tables where schemaname in ('public', 'graphile_worker')`,
  );
  const all = tables.map(
    ({ name }) => `select '${name.replace('public.', '')}' as table, to_jsonb(t.*)::text from ${name} as t`,
  );
  return (await server.sql(all.join(' union all '))).map(({ table, to_jsonb: text }) => ({ table, text }));
}

const anyId = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
const tablesOf = (rows) => [...new Set(rows.map(({ table }) => table))].sort();
const saying = (rows, ...words) => rows.filter(({ text }) => words.some((word) => text.includes(word)));
const revocations = async (id) =>
  (await server.sql('select revocations from feed_heads where user_id = $1', [id]))[0].revocations;

async function expectFeedAsRebuilt() {
  const read = () =>
    server.sql(
      'select user_id, entity, id, md5(data::text) from feed where data is not null order by 1, 2, 3',
    );
  const live = await read();
  await resync(server.store);
  expect(live).toEqual(await read());
}

/** A delivery that waits, as one does through quiet hours. */
const queueDeliveries = (where, value) =>
  server.sql(
    `select graphile_worker.add_job('push', json_build_object('notificationId', id), run_at => now() + interval '1 day')
     from (select id from notification where ${where} = $1 limit 3) as some_of_them`,
    [value],
  );

test('an erased account leaves its entries, and its name and phone nowhere', async () => {
  const personId = margaret;
  const [task, gone, sent] = [randomUUID(), randomUUID(), randomUUID()];
  await worker.apply('account.setDetails', { name: 'Sam "O\'K" Öst', phone: worker.account.phone });
  for (const id of [task, gone]) {
    await carer.apply('task.create', { id, personId, title: 'Shop' });
    await worker.apply('task.edit', {
      id,
      personId,
      changes: { done: true, title: 'Cook' },
      base: { done: false, title: 'x' },
    });
  }
  await carer.apply('task.delete', { id: gone, personId });
  await carer.apply('message.send', { id: sent, personId, text: 'Hello' });
  await worker.apply('message.react', { id: sent, personId, kind: 'heart', on: true });
  await worker.push(reading(personId, 190, 125), glucose(personId, 2.5));
  const [standing, undone] = [6, 7].map((value) =>
    planned(personId, [ketonesAt('2025-01-09T07:12', value), sensorAt('2025-01-09T07:12', value)]),
  );
  await worker.push(...standing.mutations, ...undone.mutations);
  await worker.apply('dataImport.undo', { id: undone.id, personId });
  await seat(server, elena, other, worker, 'carer');
  await worker.call('invitation.create', { personId: elena, role: 'clinician' });
  await other.push(reading(elena, 195, 125));
  const [{ id: alertId }] = await server.sql('select id from alert where person_id = $1', [elena]);
  await worker.apply('alert.acknowledge', { id: alertId, personId: elena });
  await queueDeliveries('user_id', worker.id);
  const sought = ['Okoro', 'Öst', worker.account.phone, worker.account.email];
  const [before, revoked] = [await everything(), await revocations(carer.id)];
  expect(tablesOf(saying(before, ...sought))).toEqual(
    expect.arrayContaining([
      'alert',
      'conflict',
      'data_import',
      'deletion',
      'feed',
      'history',
      'invitation',
      'message',
      'notification',
      'task',
    ]),
  );

  await admin.call('manage.erasure.account', { id: worker.id });

  const after = await everything();
  expect(saying(after, ...sought)).toEqual([]);
  expect(saying(after, `"user_id": "${worker.id}"`)).toEqual([]);
  expect(tablesOf(after)).not.toContain('graphile_worker._private_jobs');
  const kept = new Set(after.map(({ text }) => text));
  const touched = before.filter(
    ({ text }) => !kept.has(text) && ![worker.id, ...sought].some((word) => text.includes(word)),
  );
  // The demo has an open request to remove this worker, and the admins' notice of it is marked as read.
  const calledOff = saying(touched, '"type": "removalRequested"');
  expect(tablesOf(calledOff)).toEqual(['feed', 'notification']);
  expect(tablesOf(touched.filter((row) => !calledOff.includes(row)))).toEqual([
    'feed_heads',
    'graphile_worker._private_jobs',
    'invitation_secret',
  ]);
  const readings = (rows) =>
    rows
      .filter(({ table }) => table === 'blood_pressure_session')
      .map(({ text }) => text.replace(/Sam (Okoro|.*?Öst)/, 'Erased account'))
      .sort();
  expect(readings(after)).toEqual(readings(before));

  expect((await carer.records('task')).find(({ id }) => id === task).doneByName).toBe('Erased account');
  expect(await revocations(carer.id)).toBeGreaterThan(revoked);
  expect((await worker.shape({ offset: '-1' })).status).toBe(401);
  await carer.apply('task.restore', { id: gone, personId });
  await expectFeedAsRebuilt();
});

test('an erased admin leaves no way to sign in, and an id only where something was decided or logged', async () => {
  const gone = await asBrowser(server, await adminOf(server, 'Zelda Quill'));
  const passkey = softwarePasskey(server.services.settings.url);
  const made = passkey.create(await gone.call('security.passkeys.begin'));
  await gone.call('security.passkeys.add', { name: 'Yellow tablet', ...made });
  await gone.call('security.passkeys.begin');
  const app = authenticatorApp(server, (await gone.call('security.totp.begin')).key);
  await gone.call('security.totp.switchOn', { code: app() });
  await gone.apply('feedback.send', { id: randomUUID(), kind: 'wish', text: 'Larger digits' });
  await admin.call('manage.accounts.makeResetLink', { id: gone.id });
  await gone.call('manage.accounts.makeResetLink', { id: other.id });
  await makeKey(gone);
  await gone.call('manage.teams.openRecord', { personId: margaret });
  const hers = await signIn(server.url, 'recipient@demo.test', demoPassword);
  const ask = (who, personId, { id }, reason) =>
    who.apply('removalRequest.ask', { personId, teamMemberId: seatId(personId, id), reason });
  await ask(hers, margaret, gone, 'Who is this?');
  await ask(hers, margaret, carer, 'By mistake');
  const [{ id }] = await server.sql('select id from removal_request where member_id = $1', [carer.id]);
  await gone.call('manage.removals.decide', { id, outcome: 'denied' });
  await seat(server, elena, other, gone, 'recipient');
  await ask(gone, elena, other, 'Too loud');
  const sought = ['Zelda', gone.account.email, 'Yellow tablet', 'Larger digits', 'Too loud'];
  expect(tablesOf(saying(await everything(), gone.id))).toEqual(
    expect.arrayContaining([
      'backup_code',
      'device',
      'feedback',
      'passkey',
      'password_reset',
      'totp',
      'verification',
    ]),
  );

  await admin.call('manage.erasure.account', { id: gone.id });

  const after = await everything();
  expect(saying(after, ...sought)).toEqual([]);
  expect(tablesOf(saying(after, gone.id))).toEqual(['audit_event', 'erasure', 'feed', 'removal_request']);
  expect(await gone.dismissal()).toBe('erased');
  const requests = await admin.query('manage.removals.list');
  expect(requests.filter(({ state }) => state === 'open')).toEqual([]);
  expect(requests.find((request) => request.id === id)).toMatchObject({ decidedByName: null });
  await expectFeedAsRebuilt();
});

test('an erased person is in no table but the log, which has only the id, and cannot be sent again', async () => {
  const personId = margaret;
  // Her own account has her name, and would stay.
  await admin.call('manage.erasure.account', {
    id: (await server.sql(`select id from account where email = 'recipient@demo.test'`))[0].id,
  });
  await server.sql('create table later_feature (id uuid, person_id uuid references person, note text)');
  await server.sql(`insert into later_feature values (gen_random_uuid(), $1, 'orange juice')`, [personId]);
  await seat(server, elena, other, carer, 'supportWorker');
  await seat(server, personId, carer, other, 'supportWorker');
  await seat(server, personId, carer, admin, 'recipient');
  await admin.apply('removalRequest.ask', { personId, teamMemberId: seatId(personId, other.id) });
  await carer.apply('teamMember.remove', { id: seatId(personId, other.id), personId });
  const arrangement = { personOrder: [personId, elena], defaultPersonId: personId };
  await carer.apply('account.arrangePeople', arrangement);
  const [alone, both] = await Promise.all(
    [[personId], [personId, elena]].map(async (personIds) =>
      program(server, await makeKey(admin, { personIds })),
    ),
  );
  const opened = await both(
    '/check-ins',
    { personId, questionnaire: 'morning' },
    { 'idempotency-key': 'one' },
  );
  await server.sql(
    `with link as (insert into telegram_link (user_id, chat_id, chat_name) values ($1, 1, 'A') returning id)
     insert into telegram_draft select id, $2, '{}', true, now() from link`,
    [carer.id, opened.body.id],
  );
  await carer.push(...planned(personId, [ketonesAt('2025-02-09T07:12')]).mutations);
  const quoted = mutation('task.create', { personId });
  await carer.push(quoted);
  await server.sql(`update receipt set message = 'Not for Margaret Hale' where id = $1`, [quoted.id]);
  await queueDeliveries('person_id', personId);
  const offset = (await carer.shape({ offset: '-1' })).headers;

  const before = await everything();
  const hers = before.filter(({ text }) => text.includes(`"person_id": "${personId}"`));
  const ids = new Set(hers.map(({ text }) => JSON.parse(text).id));
  const about = ({ text }) =>
    text.match(anyId)?.some((id) => ids.has(id)) ||
    /Margaret|1946-04-12|900104|Mill Lane|orange juice|Metformin/.test(text);
  expect(tablesOf(before.filter(about))).toEqual(
    expect.arrayContaining([
      'account',
      'api_answer',
      'api_key',
      'data_import',
      'graphile_worker._private_jobs',
      'import_part',
      'receipt',
      'removal_request',
      'telegram_draft',
      'wearable_rule',
    ]),
  );
  const revoked = await revocations(clinician);

  await admin.call('manage.erasure.person', { id: personId });
  await admin.call('manage.erasure.person', { id: personId });
  const again = await carer.push(
    mutation('person.register', { id: personId, name: 'Margaret Hale', timeZone: 'UTC', myRole: 'carer' }),
    reading(personId, 120, 80),
    mutation('account.arrangePeople', arrangement),
  );
  expect(again.map(({ outcome, code }) => code ?? outcome)).toEqual(['personErased', 'notInTeam', 'applied']);

  const after = await everything();
  const logged = before.filter(({ table }) => table === 'audit_event');
  expect(saying(logged, 'Margaret', 'Hale')).toEqual([]);
  expect(
    after
      .filter((row) => about(row) && !logged.some(({ text }) => text === row.text))
      .map(({ table, text }) => [table, JSON.parse(text)])
      .sort(),
  ).toEqual([
    ['audit_event', expect.objectContaining({ action: 'personErased', actor_id: admin.id, detail: {} })],
    ['erasure', { id: personId }],
  ]);
  const kept = new Set(after.map(({ text }) => text));
  const touched = before.filter(
    (row) => !kept.has(row.text) && !about(row) && !row.text.includes('"data": null'),
  );
  // Her slots name nobody, and are freed.
  const slots = hers
    .filter(({ table }) => table === 'appointment')
    .map(({ text }) => JSON.parse(text))
    .map(({ clinician_id, starts_at }) =>
      slotId({ clinicianId: clinician_id, startsAt: new Date(starts_at).toISOString() }),
    );
  const freed = saying(touched, ...slots);
  expect(freed.filter(({ table }) => table === 'taken_slot')).toHaveLength(2);
  expect(
    touched.filter(
      (row) => row.table !== 'feed_heads' && !row.text.includes(quoted.id) && !freed.includes(row),
    ),
  ).toEqual([]);

  const resumed = await carer.shape({
    offset: offset.get('electric-offset'),
    handle: offset.get('electric-handle'),
  });
  expect([resumed.status, await revocations(clinician)]).toEqual([409, revoked + 1]);
  expect(await carer.records('account')).toMatchObject([{ personOrder: [elena], defaultPersonId: null }]);
  const samples = { personId: elena, samples: [{ metric: 'wakeUps', value: 9, at: minutesAgo(1) }] };
  expect([
    (await alone('/wearable-samples', samples)).status,
    (await both('/wearable-samples', samples)).status,
  ]).toEqual([401, 200]);
  expect(await server.sql('select from wearable_report')).toEqual([]);
  await expectFeedAsRebuilt();
});
