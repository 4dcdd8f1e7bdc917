import { dayMs, hourMs, later } from '@kith/shared/model/zoned-time';
import { beforeEach, expect, test } from 'vitest';
import { household, member, seat } from '../../../../testing/accounts.ts';
import { booking, openClinic } from '../../../../testing/appointments.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';

const server = await serverForFile();
beforeEach(() => {
  server.clock.aheadMs = 0;
});

/** Nine in the morning, three or four days from now. Sign-ins would not outlast a longer wait. */
const nine = `${later(new Date().toISOString(), 4 * dayMs).slice(0, 10)}T09:00:00.000Z`;
const reach = (hours) => server.advanceTo((Date.parse(nine) + hours * hourMs - Date.now()) / 60_000 + 1);
const inbox = async ({ id }) =>
  (
    await server.sql(
      `select title, read_at from notification where user_id = $1 and type = 'appointmentDue' order by created_at`,
      [id],
    )
  ).map(({ title, read_at }) => /coming|new time|cancelled/.exec(title)[0] + (read_at ? ', read' : ''));

async function booked() {
  const [team, clinic] = await Promise.all([household(server), openClinic(server, { timeZone: 'UTC' })]);
  const args = booking(team.personId, clinic.at(nine));
  await team.carer.apply('appointment.book', args);
  return { ...team, clinic, ids: { id: args.id, personId: team.personId } };
}

test('the carers are reminded a day before and two hours before, once each, whatever restarts', async () => {
  const { carer, worker, clinic, ids } = await booked();
  await reach(-25);
  expect(await inbox(carer)).toEqual([]);
  await reach(-24);
  await carer.apply('appointment.edit', { ...ids, changes: { reason: 'x' }, base: { reason: '' } });
  await server.stop();
  await server.start();
  await reach(-3);
  expect(await inbox(carer)).toEqual(['coming']);
  await reach(-2);
  await reach(1);
  expect(await Promise.all([carer, worker, clinic.clinician].map(inbox))).toEqual([
    ['coming', 'coming'],
    [],
    [],
  ]);
  expect((await carer.records('notification'))[0].body).toMatch(/09:00.*Dr Noor Aziz at Mill Lane Surgery/);
});

test('a person with an account is reminded in their place, and after downtime only once', async () => {
  const { carer, personId } = await booked();
  const rosa = await member(server, 'Rosa');
  await seat(server, personId, carer, rosa, 'recipient');
  await reach(-1);
  expect([await inbox(rosa), await inbox(carer)]).toEqual([['coming'], []]);
});

test('nobody is reminded of one that has begun', async () => {
  const { carer } = await booked();
  await reach(0);
  expect(await inbox(carer)).toEqual([]);
});

test('a move is told, overtakes the old reminder, and only the new time is reminded of', async () => {
  const { carer, worker, clinic, ids } = await booked();
  await reach(-24);
  await worker.apply('appointment.move', { ...ids, ...clinic.at(later(nine, 2 * dayMs)) });
  await reach(-2);
  expect(await inbox(carer)).toEqual(['coming, read', 'new time']);
  await reach(24);
  expect([await inbox(carer), await inbox(worker)]).toEqual([['coming, read', 'new time', 'coming'], []]);
});

test('a cancellation is told to the clinician in the team, and ends the reminders', async () => {
  const { carer, clinic, ids, personId } = await booked();
  await seat(server, personId, carer, clinic.clinician, 'clinician');
  await carer.apply('appointment.cancel', ids);
  await reach(-1);
  expect([await inbox(carer), await inbox(clinic.clinician)]).toEqual([[], ['cancelled']]);
});
