import { notificationPath } from '@kith/shared/alerts/push-message';
import { seatId } from '@kith/shared/model/core-entities';
import { beforeEach, expect, test } from 'vitest';
import { member, mutation, registerPerson, seat } from '../../../../testing/accounts.ts';
import { adminOf, ask } from '../../../../testing/api.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';
import { auditOf, inboxOf, refusalOf } from '../../../../testing/teams.ts';

const server = await serverForFile();
const [ada, sam, carer, worker, rosa] = await Promise.all([
  adminOf(server),
  adminOf(server, 'Sam', 'superAdmin'),
  ...['Cara', 'Will', 'Rosa'].map((name) => member(server, name)),
]);
const reason = 'He forgets my insulin';
let personId;

beforeEach(async () => {
  await server.sql('delete from notification');
  personId = await registerPerson(carer);
  await seat(server, personId, carer, worker, 'supportWorker');
  await seat(server, personId, carer, rosa, 'recipient');
});

const seatOf = (who) => ({ id: seatId(personId, who.id), personId });
const about = (who) => ({ personId, teamMemberId: seatOf(who).id });
const asking = (who, more) => mutation('removalRequest.ask', { ...about(who), reason, ...more });
const listed = async (admin = ada) =>
  (await ask(server, admin, 'manage.removals.list')).filter((one) => one.personId === personId);
const decide = (admin, { id }, outcome, note) =>
  refusalOf(admin.call('manage.removals.decide', { id, outcome, note }));
const types = async (who) =>
  [...(await inboxOf(server, who)), ...(await inboxOf(server, who, personId))].map(({ type }) => type);

async function request(who) {
  expect(await rosa.push(asking(who))).toMatchObject([{ outcome: 'applied' }]);
  return (await rosa.records('removalRequest')).find(
    (one) => one?.personId === personId && one.memberId === who.id && one.state === 'open',
  );
}

test('only the requester’s devices get a request, and admins get a notice that says nothing of it', async () => {
  const { id } = await request(worker);
  await seat(server, personId, carer, sam, 'carer');
  for (const who of [carer, worker, ada, sam])
    expect(JSON.stringify(await who.download())).not.toMatch(new RegExp(`${id}|${reason}`));
  expect([await types(carer), await types(worker), await types(sam)]).toEqual([[], [], ['removalRequested']]);
  const [notice] = await ada.records('notification');
  expect(notice.title + notice.body).not.toMatch(/Rosa|Will/);
  expect(notificationPath(notice)).toBe(`/manage/removals?notification=${notice.id}`);
  expect(await listed()).toMatchObject([
    { id, reason, memberName: 'Will', askedByName: 'Rosa', obstacle: null },
  ]);
});

test('an approval removes the member, and each side is told once', async () => {
  expect(await decide(ada, await request(worker), 'approved', 'I am sorry')).toBeUndefined();
  expect((await worker.download()).filter(({ data }) => data?.personId === personId)).toEqual([]);
  expect(await Promise.all([rosa, worker, carer].map(types))).toEqual([
    ['delinkApproved'],
    ['delinkApproved'],
    ['carerRemoved'],
  ]);
  expect((await inboxOf(server, rosa, personId))[0].body).toContain('I am sorry');
  expect(JSON.stringify(await inboxOf(server, worker))).not.toMatch(/sorry|Rosa|forgets/);
  expect(await inboxOf(server, sam)).toMatchObject([{ type: 'removalRequested', read: true }]);
  expect(await listed()).toMatchObject([{ state: 'approved', decidedByName: 'Ada Admin' }]);
  expect(await auditOf(server, personId)).toEqual([['removalApproved', ada.id, worker.id]]);
});

test('whoever has switched approvals off gets the usual notice instead', async () => {
  const switchTo = (on) => worker.apply('preferences.switchType', { type: 'delinkApproved', on });
  await switchTo(false);
  await decide(ada, await request(worker), 'approved');
  await switchTo(true);
  expect(await types(worker)).toEqual(['careRecipientRemoved']);
});

test('a denial tells both sides, keeps the reason and note from the member, and can be asked again', async () => {
  await decide(ada, await request(worker), 'denied', 'Talk to Cara first');
  expect(await Promise.all([rosa, worker, carer].map(types))).toEqual([
    ['delinkDenied'],
    ['delinkDenied'],
    [],
  ]);
  expect(JSON.stringify(await worker.download())).not.toMatch(/Talk to|forgets/);
  expect(await auditOf(server, personId)).toEqual([['removalDenied', ada.id, worker.id]]);
  await request(worker);
  expect(await listed()).toMatchObject([{ state: 'open' }, { state: 'denied', note: 'Talk to Cara first' }]);
});

test('of two admins at once, one decides', async () => {
  const open = await request(worker);
  const answers = await Promise.all([decide(ada, open, 'approved'), decide(sam, open, 'denied')]);
  expect(answers.toSorted()).toEqual(['requestClosed', undefined]);
  expect(await types(rosa)).toEqual([answers[0] ? 'delinkDenied' : 'delinkApproved']);
  expect(await auditOf(server, personId)).toHaveLength(1);
});

test('an admin neither sees nor decides a request about themselves', async () => {
  await seat(server, personId, carer, ada, 'supportWorker');
  const open = await request(ada);
  expect([await types(ada), await listed(ada)]).toEqual([[], []]);
  expect(await decide(ada, open, 'denied')).toBe('requestGone');
  expect(open.nobodyToDecide).toBe(false);
  expect(await decide(sam, open, 'denied')).toBeUndefined();

  await server.sql('update account set disabled_at = now() where id = $1', [sam.id]);
  const again = await request(ada);
  await server.sql('update account set disabled_at = null');
  expect(again.nobodyToDecide).toBe(true);
});

test('the last carer can be asked about, and goes only once there is another', async () => {
  const open = await request(carer);
  expect(await decide(ada, open, 'approved')).toBe('lastCarer');
  expect(await listed()).toMatchObject([{ state: 'open', obstacle: 'lastCarer' }]);
  expect([await types(rosa), await types(carer), await auditOf(server, personId)]).toEqual([[], [], []]);
  await ada.call('manage.teams.changeRole', { ...seatOf(worker), role: 'carer' });
  expect(await decide(ada, open, 'approved')).toBeUndefined();
});

test('only its requester withdraws a request, which forgets the reason', async () => {
  const open = await request(worker);
  for (const who of [worker, carer]) await who.apply('removalRequest.withdraw', about(worker));
  expect(await rosa.push(asking(worker))).toMatchObject([{ code: 'alreadyAsked' }]);
  await rosa.apply('removalRequest.withdraw', about(worker));
  expect(await listed()).toMatchObject([{ state: 'withdrawn', reason: '' }]);
  expect(await decide(ada, open, 'approved')).toBe('requestClosed');
  expect([await types(worker), await inboxOf(server, ada)]).toMatchObject([[], [{ read: true }]]);
});

test('a request closes when its member leaves, and goes when its requester does', async () => {
  const [ofWorker, ofCarer] = [await request(worker), await request(carer)];
  await worker.apply('teamMember.remove', seatOf(worker));
  expect(await rosa.push(asking(worker))).toMatchObject([{ code: 'memberGone' }]);
  await seat(server, personId, carer, worker, 'supportWorker');
  expect(await decide(ada, ofWorker, 'approved')).toBe('requestClosed');
  expect(await listed()).toMatchObject([{ state: 'open' }, { state: 'memberLeft' }]);

  await carer.apply('teamMember.remove', seatOf(rosa));
  expect([await listed(), await decide(ada, ofCarer, 'denied')]).toEqual([[], 'requestGone']);
  expect(await inboxOf(server, ada)).toMatchObject([{ read: true }, { read: true }]);
});

test('a recipient can ask to leave, and is told once', async () => {
  await decide(ada, await request(rosa), 'approved', 'As you wish');
  expect(await inboxOf(server, rosa)).toMatchObject([
    { type: 'delinkApproved', body: expect.stringContaining('As you wish') },
  ]);
  expect((await rosa.download()).filter(({ data }) => data?.personId === personId)).toEqual([]);
});

test('a reason has 1,000 characters, and a day has 20 requests', async () => {
  expect(await rosa.push(asking(worker, { reason: 'x'.repeat(1_001) }))).toMatchObject([
    { code: 'invalid', message: expect.stringMatching(/1,?000/) },
  ]);
  const rounds = Array.from({ length: 21 }, () => [
    asking(worker),
    mutation('removalRequest.withdraw', about(worker)),
  ]);
  const refused = (await rosa.push(...rounds.flat())).filter(({ code }) => code);
  expect(refused).toMatchObject([{ id: rounds[20][0].id, code: 'tooManyRemovalRequests' }]);
});
