import { randomUUID } from 'node:crypto';
import { seatId } from '@kith/shared/model/core-entities';
import { expect, test } from 'vitest';
import { household, member, mutation, seat } from '../../../../testing/accounts.ts';
import { addFacility } from '../../../../testing/facilities.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';

const server = await serverForFile();
const [clinic, closed] = [await addFacility(server), await addFacility(server, { closed: true })];

async function team() {
  const [home, nurse] = await Promise.all([household(server), member(server, 'Nia Park')]);
  await seat(server, home.personId, home.carer, nurse, 'clinician');
  const ids = { id: randomUUID(), personId: home.personId };
  return {
    ...home,
    nurse,
    ids,
    asked: { ...ids, kind: 'referral', facilityId: clinic.id, title: 'Foot clinic' },
  };
}

const told = async (who) =>
  (await who.records('notification'))
    .filter(({ type }) => type.startsWith('request'))
    .map(({ title }) => title);
const codeOf = async (who, name, args) => (await who.push(mutation(name, args)))[0].code;

test('the assignee is told once, and the asker hears of a change of status that someone else makes', async () => {
  const { carer, worker, nurse, ids, asked } = await team();
  const create = mutation('facilityRequest.create', { ...asked, assigneeId: worker.id });
  for (const _ of [1, 2]) await nurse.push(create);
  await worker.apply('facilityRequest.edit', { ...ids, changes: { details: 'Rang' }, base: { details: '' } });
  await worker.apply('facilityRequest.edit', {
    ...ids,
    changes: { status: 'declined' },
    base: { status: 'open' },
  });
  expect(await Promise.all([worker, nurse, carer].map(told))).toEqual([
    ['Rosa Lind: a request for you to follow up, from Nia Park'],
    ['Rosa Lind: Will Moss changed a request to “Declined”'],
    [],
  ]);
  expect(await carer.records('facilityRequest')).toMatchObject([{ status: 'declined', settled: true }]);
});

test('only an open facility can be asked, and only someone who can act in the team be assigned', async () => {
  const { personId, carer, ids, asked } = await team();
  const [stranger, rosa] = await Promise.all([member(server, 'Stranger'), member(server, 'Rosa Lind')]);
  await seat(server, personId, carer, rosa, 'recipient');
  const refused = [
    [{ assigneeId: stranger.id }, 'notAssignable'],
    [{ assigneeId: rosa.id }, 'notAssignable'],
    [{ facilityId: closed.id }, 'facilityClosed'],
    [{ facilityId: randomUUID() }, 'facilityGone'],
  ];
  for (const [more, code] of refused)
    expect(await codeOf(carer, 'facilityRequest.create', { ...asked, ...more })).toBe(code);
  await carer.apply('facilityRequest.create', asked);
  const base = { assigneeId: null, facilityId: clinic.id };
  for (const [changes, code] of refused)
    expect(await codeOf(carer, 'facilityRequest.edit', { ...ids, changes, base })).toBe(code);
  expect(await rosa.records('facilityRequest')).toMatchObject([base]);
  expect([await stranger.records('facilityRequest'), await told(stranger)]).toEqual([[], []]);
});

test('when an assignee leaves, the asker and the carers are told of what is open, and it can still be settled', async () => {
  const { personId, carer, worker, nurse, ids, asked } = await team();
  await nurse.apply('facilityRequest.create', { ...asked, assigneeId: worker.id });
  await nurse.apply('facilityRequest.create', {
    ...asked,
    id: randomUUID(),
    assigneeId: worker.id,
    status: 'done',
  });
  await worker.apply('teamMember.remove', { id: seatId(personId, worker.id), personId });
  const adrift = ['Rosa Lind: a request needs someone to follow it up'];
  expect(await Promise.all([carer, nurse, worker].map(told))).toEqual([adrift, adrift, []]);
  expect(await worker.records('facilityRequest')).toEqual([]);

  await nurse.apply('facilityRequest.edit', {
    ...ids,
    changes: { status: 'cancelled' },
    base: { status: 'open' },
  });
  expect((await nurse.records('facilityRequest')).map(({ settled }) => settled)).toEqual([true, true]);
  expect(await told(worker)).toEqual([]);
});
