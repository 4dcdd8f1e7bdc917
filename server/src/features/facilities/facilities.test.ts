import { randomUUID } from 'node:crypto';
import { facilityLimits } from '@kith/shared/facilities/entities';
import { expect, test } from 'vitest';
import { household, member } from '../../../../testing/accounts.ts';
import { adminOf } from '../../../../testing/api.ts';
import { auditedFor } from '../../../../testing/audited.ts';
import { addFacility } from '../../../../testing/facilities.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';

const server = await serverForFile();
const [{ personId, carer }, admin, audited] = await Promise.all([
  household(server),
  adminOf(server),
  adminOf(server),
]);

const organisation = (name, parentId = null) => ({ id: randomUUID(), parentId, name });
const saveOrganisation = (one, by = admin) => by.call('manage.organisations.save', one);
const saveFacility = (one, by = admin) => by.call('manage.facilities.save', one);
const remove = (kind, { id }, by = admin) => by.call(`manage.${kind}.delete`, { id });

test('what an admin keeps reaches every account, even a later one, and each change is audited once', async () => {
  const district = organisation('District');
  const place = { name: 'Clinic', timeZone: 'America/Lima', address: '', phone: '', closed: false };
  const clinic = { id: randomUUID(), organisationId: district.id, ...place };
  for (const one of [district, district, { ...district, name: ' North ' }])
    await saveOrganisation(one, audited);
  for (const more of [{}, {}, { closed: true }, { address: '1 Hill' }])
    await saveFacility({ ...clinic, ...more }, audited);
  for (const reader of [carer, await member(server, 'Newcomer')]) {
    expect(await reader.records('organisation')).toEqual([{ ...district, name: 'North' }]);
    expect(await reader.records('facility')).toEqual([{ ...clinic, address: '1 Hill' }]);
  }

  await expect(remove('organisations', district, audited)).rejects.toThrow('Move or delete its facilities');
  for (const _ of [1, 2]) await remove('facilities', clinic, audited);
  await remove('organisations', district, audited);
  expect([await carer.records('organisation'), await carer.records('facility')]).toEqual([[], []]);
  expect(await auditedFor(server, audited)).toEqual([
    'Added an organisation',
    'Renamed or moved an organisation',
    'Added a facility',
    'Closed a facility',
    'Changed a facility',
    'Reopened a facility',
    'Deleted a facility',
    'Deleted an organisation',
  ]);
});

test('two moves that would close a loop between them cannot both be made', async () => {
  const [a, b] = [organisation('A'), organisation('B')];
  for (const one of [a, b]) await saveOrganisation(one);
  const moves = await Promise.allSettled([
    saveOrganisation({ ...a, parentId: b.id }),
    saveOrganisation({ ...b, parentId: a.id }, audited),
  ]);
  expect(moves.flatMap(({ reason }) => reason?.refusal ?? [])).toEqual(['organisationCycle']);
});

test('the tree stops at its depth, and a parent is not deleted from under its child', async () => {
  let last;
  for (let level = 1; level <= facilityLimits.depth; level += 1) {
    last = organisation('Level', last?.id);
    await saveOrganisation(last);
  }
  await expect(saveOrganisation(organisation('Below', last.id))).rejects.toThrow('at most 6 levels deep');
  await expect(saveOrganisation(organisation('LÉVEL', last.parentId))).rejects.toThrow('has this name');
  await expect(remove('organisations', { id: last.parentId })).rejects.toThrow('Move or delete');
});

test.each([
  [{ name: ' ' }, 'name:'],
  [{ timeZone: 'Mars/Olympus' }, 'timeZone:'],
  [{ phone: 'call us' }, 'phone:'],
  [{ organisationId: randomUUID() }, 'That organisation has been deleted.'],
  [{ id: randomUUID(), name: 'hill clinic' }, 'already has a facility with this name'],
])('a facility with %o is refused', async (more, message) => {
  await expect(saveFacility({ ...(await addFacility(server)), ...more })).rejects.toThrow(message);
});

test('a facility that a record names, or once named, can be closed and not deleted', async () => {
  const [first, second] = [await addFacility(server), await addFacility(server)];
  const ids = { id: randomUUID(), personId };
  const expectKept = (one) => expect(remove('facilities', one)).rejects.toThrow('Mark it as closed instead.');
  await carer.apply('facilityRequest.create', {
    ...ids,
    kind: 'resource',
    title: 'Cuff',
    facilityId: first.id,
  });
  await expectKept(first);
  await carer.apply('facilityRequest.edit', {
    ...ids,
    changes: { facilityId: second.id },
    base: { facilityId: first.id },
  });
  await expectKept(first);
  await carer.apply('facilityRequest.delete', ids);
  await expectKept(second);

  await saveFacility({ ...second, closed: true });
  await carer.apply('facilityRequest.restore', ids);
  expect(await carer.records('facilityRequest')).toMatchObject([{ facilityId: second.id }]);
});

test('organisations and facilities stop at their limits, and can still be changed there', async () => {
  const last = await addFacility(server);
  await server.sql(
    `insert into organisation select gen_random_uuid(), null, 'Trust ' || n
     from generate_series(1, $1 - (select count(*) from organisation)) as n`,
    [facilityLimits.organisations],
  );
  await server.sql(
    `insert into facility select gen_random_uuid(), $2, 'Clinic ' || n, 'UTC', '', '', false
     from generate_series(1, $1 - (select count(*) from facility)) as n`,
    [facilityLimits.facilities, last.organisationId],
  );
  await expect(saveOrganisation(organisation('One more'))).rejects.toThrow('at most 200 organisations');
  await expect(saveFacility({ ...last, id: randomUUID(), name: 'One more' })).rejects.toThrow(
    'at most 500 facilities',
  );
  await saveOrganisation({ id: last.organisationId, parentId: null, name: 'Renamed' });
  await saveFacility({ ...last, name: 'Renamed' });
});
