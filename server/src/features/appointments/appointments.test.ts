import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { household, member, mutation, reading, registerPerson, seat } from '../../../../testing/accounts.ts';
import { adminOf } from '../../../../testing/api.ts';
import { answerTo, booking, openClinic } from '../../../../testing/appointments.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';
import { inboxOf } from '../../../../testing/teams.ts';
import { todayLimits, todayRows } from '../../sync/today-rows.ts';

const server = await serverForFile();
const [rosa, other] = await Promise.all([household(server), household(server)]);
const { carer, worker, personId } = rosa;
const on = (time) => `2090-01-02T${time}:00.000Z`;
const stored = async (id) => (await carer.records('appointment')).find((one) => one.id === id);
const takenOf = async ({ clinician }) =>
  (await other.carer.records('takenSlot'))
    .filter(({ clinicianId }) => clinicianId === clinician.id)
    .map(({ startsAt }) => startsAt.slice(11, 16))
    .sort();

async function booked(time = '09:00') {
  const clinic = await openClinic(server);
  const args = booking(personId, clinic.at(on(time)), { reason: 'A private matter' });
  await carer.apply('appointment.book', args);
  return { clinic, ids: { id: args.id, personId }, seen: { startsAt: on(time), status: 'booked' } };
}
const rival = (slot) => answerTo(other.carer, 'appointment.book', booking(other.personId, slot));

describe('a slot', () => {
  test('goes to one of many teams that ask at once, and the rest get a refusal and a notice', async () => {
    const { at } = await openClinic(server);
    const teams = await Promise.all(
      Array.from({ length: 6 }, async () => {
        const who = await member(server, 'Rival');
        return { who, id: await registerPerson(who) };
      }),
    );
    const answers = await Promise.all(
      teams.map(({ who, id }) => answerTo(who, 'appointment.book', booking(id, at(on('09:00'))))),
    );
    expect(answers.toSorted()).toEqual(['ok', ...Array(5).fill('slotTaken')]);
    const { who, id } = teams[answers.indexOf('slotTaken')];
    expect(await inboxOf(server, who, id)).toMatchObject([
      { type: 'appointmentDue', title: expect.stringContaining('was not booked'), read: false },
    ]);
  });

  test('is kept from a second holder by Postgres itself, overlaps too', async () => {
    const { clinic } = await booked();
    const insert = (from, to) =>
      server.sql('insert into taken_slot values ($1, $2, $3, $4)', [
        randomUUID(),
        clinic.clinician.id,
        on(from),
        on(to),
      ]);
    await expect(insert('09:00', '09:20')).rejects.toThrow(/unique|exclusion/);
    await expect(insert('09:10', '09:40')).rejects.toThrow(/exclusion/);
    await insert('09:20', '09:40');
  });

  test('that overlaps a booking from before the hours changed is taken, and the old ones are gone', async () => {
    const { clinic, ids } = await booked('09:20');
    await clinic.clinician.apply('availability.publish', { ...clinic.hours, slotMinutes: 30 });
    const answers = [];
    for (const time of ['09:00', '09:30', '09:40', '10:00']) answers.push(await rival(clinic.at(on(time))));
    expect(answers).toEqual(['slotTaken', 'slotTaken', 'slotGone', 'ok']);
    expect(await answerTo(carer, 'appointment.move', { ...ids, ...clinic.at(on('09:30')) })).toBe('ok');
    expect(await takenOf(clinic)).toEqual(['09:30', '10:00']);
  });

  test('is gone once its hours are withdrawn or its facility closes, and what is booked stands', async () => {
    const [first, second] = [await booked(), await booked()];
    await first.clinic.clinician.apply('availability.withdraw', { id: first.clinic.hours.id });
    await server.sql('update facility set closed = true where id = $1', [second.clinic.facilityId]);
    for (const { clinic, ids } of [first, second]) {
      expect(await rival(clinic.at(on('10:00')))).toBe('slotGone');
      expect((await stored(ids.id)).status).toBe('booked');
    }
  });

  test('that a teammate booked for the same person is not called lost', async () => {
    const { clinic } = await booked();
    expect(await answerTo(worker, 'appointment.book', booking(personId, clinic.at(on('09:00'))))).toBe(
      'alreadyBooked',
    );
  });

  test('tells nobody outside the team who has it, its own clinician included', async () => {
    const { clinic, ids } = await booked();
    await worker.apply('appointment.move', { ...ids, ...clinic.at(on('10:00')) });
    await rival(clinic.at(on('10:00')));
    for (const outsider of [clinic.clinician, other.carer]) {
      const feed = JSON.stringify(await outsider.download());
      expect(
        [ids.id, personId, carer.id, worker.id, 'A private matter'].filter((one) => feed.includes(one)),
      ).toEqual([]);
      expect(await outsider.records('takenSlot')).toContainEqual({
        id: expect.any(String),
        clinicianId: clinic.clinician.id,
        startsAt: on('10:00'),
        endsAt: on('10:20'),
      });
    }
  });

  test('can be booked for someone who is registered in the same push', async () => {
    const [{ at }, id] = [await openClinic(server), randomUUID()];
    const results = await worker.push(
      mutation('person.register', { id, name: 'New', timeZone: 'UTC', myRole: 'clinician' }),
      mutation('appointment.book', booking(id, at(on('09:00')))),
    );
    expect(results.map(({ outcome }) => outcome)).toEqual(['applied', 'applied']);
  });
});

describe('a change', () => {
  test('of time frees the old slot, or keeps it where the new one is lost', async () => {
    const { clinic, ids, seen } = await booked();
    await rival(clinic.at(on('11:00')));
    const move = (time) => answerTo(carer, 'appointment.move', { ...ids, ...clinic.at(on(time)), seen });
    expect([await move('11:00'), await takenOf(clinic)]).toEqual(['slotTaken', ['09:00', '11:00']]);
    expect([await move('10:00'), await takenOf(clinic)]).toEqual(['ok', ['10:00', '11:00']]);
    expect(await stored(ids.id)).toMatchObject({ startsAt: on('10:00'), endsAt: on('10:20'), sequence: 2 });
    expect((await carer.records('history')).filter(({ recordId }) => recordId === ids.id)).toMatchObject([
      { before: { startsAt: on('09:00') }, after: { startsAt: on('10:00') } },
    ]);
  });

  test('by someone who had not seen a move is refused, unless it agrees', async () => {
    const { clinic, ids, seen } = await booked();
    await carer.apply('appointment.move', { ...ids, ...clinic.at(on('10:00')), seen });
    const late = (name, args) => answerTo(worker, `appointment.${name}`, { ...ids, seen, ...args });
    expect([
      await late('move', clinic.at(on('11:00'))),
      await late('cancel'),
      await late('setStatus', { status: 'noShow' }),
      await late('move', clinic.at(on('10:00'))),
    ]).toEqual([...Array(3).fill('appointmentChanged'), 'ok']);
  });

  test('to cancelled frees the slot once, and booking again never frees its next holder’s', async () => {
    const { clinic, ids } = await booked();
    await carer.apply('appointment.cancel', ids);
    expect(await rival(clinic.at(on('09:00')))).toBe('ok');
    await worker.apply('appointment.cancel', ids);
    expect(await answerTo(carer, 'appointment.setStatus', { ...ids, status: 'booked' })).toBe(
      'appointmentCancelled',
    );
    await carer.apply('appointment.move', { ...ids, ...clinic.at(on('10:00')) });
    expect([(await stored(ids.id)).status, await takenOf(clinic)]).toEqual(['booked', ['09:00', '10:00']]);
  });

  test('of status that arrives late does not undo a further one, and what is done stays put', async () => {
    const { ids, seen } = await booked();
    await carer.apply('appointment.setStatus', { ...ids, status: 'done', seen });
    await worker.apply('appointment.setStatus', { ...ids, status: 'checkedIn', seen });
    expect(await answerTo(carer, 'appointment.cancel', ids)).toBe('appointmentOver');
    expect((await stored(ids.id)).status).toBe('done');
  });
});

describe('hours', () => {
  test.each([
    [{ opens: '11:00', closes: '13:00' }, 'hoursOverlap'],
    [{ opens: '14:00', closes: '14:10' }, 'invalid'],
    [{ weekdays: [] }, 'invalid'],
    [{ timeZone: 'Mars/Olympus' }, 'invalid'],
    [{ startsOn: '2090-02-01', endsOn: '2090-01-01' }, 'invalid'],
    [{ facilityId: randomUUID() }, 'noSuchPlace'],
  ])('of %o are refused as %s', async (more, code) => {
    const { clinician, hours } = await openClinic(server);
    expect(await answerTo(clinician, 'availability.publish', { ...hours, id: randomUUID(), ...more })).toBe(
      code,
    );
  });

  test('cannot be replaced by another clinician, follow a new name, and end when the account is disabled', async () => {
    const [{ clinician, hours }, second] = [await openClinic(server), await openClinic(server)];
    const afternoons = { ...hours, opens: '14:00', closes: '15:00' };
    expect(await answerTo(second.clinician, 'availability.publish', afternoons)).toBe('idTaken');
    await clinician.apply('account.setDetails', { name: 'Dr Noor Lind', phone: '' });
    await (await adminOf(server, 'Ada')).call('manage.accounts.setDisabled', {
      id: clinician.id,
      disabled: true,
    });
    expect((await carer.records('availability')).find(({ id }) => id === hours.id)).toMatchObject({
      clinicianName: 'Dr Noor Lind',
      opens: '09:00',
      withdrawnAt: expect.any(String),
    });
  });
});

test('erasing a person frees their slots, and erasing a clinician leaves neither hours to book nor a name', async () => {
  const [admin, clinic] = [await adminOf(server, 'Ada'), await openClinic(server, {}, 'Dr Zelda Quill')];
  const goneId = await registerPerson(carer, 'Gone');
  await seat(server, goneId, carer, worker, 'supportWorker');
  await carer.apply('appointment.book', booking(goneId, clinic.at(on('09:00'))));
  const { ids } = await booked();
  await worker.apply('appointment.move', { ...ids, ...clinic.at(on('10:00')) });
  await admin.call('manage.erasure.person', { id: goneId });
  expect(await takenOf(clinic)).toEqual(['10:00']);

  await clinic.clinician.apply('account.setDetails', { name: 'Dr Zelda Marsh', phone: '' });
  await admin.call('manage.erasure.person', { id: clinic.patientId });
  await admin.call('manage.erasure.account', { id: clinic.clinician.id });
  expect(await rival(clinic.at(on('09:00')))).toBe('slotGone');
  expect(JSON.stringify(await carer.download())).not.toMatch(/Quill|Marsh/);
});

test('taken slots do not crowd the latest reading out of a new device’s first rows', async () => {
  const { at } = await openClinic(server);
  const nurse = await member(server, 'Nurse');
  const [id, taken] = [await registerPerson(nurse), 40];
  await nurse.push(reading(id, 120, 80));
  const days = Array.from({ length: taken }, (_, day) => Date.UTC(2091, 0, 1 + day, 9));
  await other.carer.push(
    ...days.map((day) => mutation('appointment.book', booking(other.personId, at(day)))),
  );
  const rest = (await nurse.download()).filter(({ entity }) => entity !== 'takenSlot').length;
  const answer = await todayRows(server.store, { ...todayLimits, rows: rest + 5 })(nurse.id);
  expect((await answer.json()).rows.map(({ entity }) => entity)).toContain('bloodPressureSession');
});
