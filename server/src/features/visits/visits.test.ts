import { randomUUID } from 'node:crypto';
import { builtIn } from '@kith/shared/check-ins/entities';
import { registry } from '@kith/shared/features';
import { expect, test } from 'vitest';
import {
  glucose,
  household,
  member,
  minutesAgo,
  mutation,
  reading,
  registerPerson,
  seat,
} from '../../../../testing/accounts.ts';
import { serverForFile } from '../../../../testing/fixtures.ts';
import { at, newMedicine } from '../../../../testing/medicines.ts';
import * as importing from '../../../../testing/permissions/imports.ts';

const server = await serverForFile();
const outcomes = (results) => results.map(({ outcome, code }) => code ?? outcome);

async function visiting() {
  const [team, nurse] = await Promise.all([household(server), member(server, 'Nina Roy')]);
  const { personId, carer } = team;
  await seat(server, personId, carer, nurse, 'clinician');
  const visitId = randomUUID();
  await nurse.apply('visit.start', { id: visitId, personId, startedAt: minutesAgo(10) });
  const made = (name, args) => mutation(name, { id: randomUUID(), personId, visitId, ...args });
  const setStatus = (who, status, from) =>
    who.apply('visit.edit', { id: visitId, personId, changes: { status }, base: { status: from } });
  return { ...team, nurse, visitId, made, setStatus };
}

test('every kind of recording needs a visit from a clinician, and what it makes is listed in the visit', async () => {
  const { personId, carer, nurse, visitId, made } = await visiting();
  const medicine = newMedicine(personId, at('08:00'));
  await carer.push(medicine);
  const [pressure, sugar] = [
    reading(personId, 120, 70, { visitId }),
    glucose(personId, 6, minutesAgo(1), { visitId }),
  ];
  const checkIn = { questionnaireId: builtIn.momentary };
  const answers = { feeling: 3, tension: 1 };
  const [timer, answered, skipped] = [
    made('recheck.start', { minutes: 30 }),
    made('checkIn.open', checkIn),
    made('checkIn.open', checkIn),
  ];
  const all = [
    pressure,
    made('bloodPressure.addReading', { id: pressure.args.id, reading: { systolic: 118, diastolic: 70 } }),
    sugar,
    made('glucose.answerKetones', { id: sugar.args.id, ketones: 0.1 }),
    made('glucoseTreatment.record', { what: 'Juice', givenAt: minutesAgo(0) }),
    timer,
    made('recheck.cancel', { id: timer.args.id }),
    made('meal.record', {
      eatenAt: minutesAgo(0),
      foods: [{ name: 'Toast', portion: 1, unit: 'slice', carbs: 15 }],
    }),
    made('dose.log', { medicineId: medicine.args.id, status: 'given', takenAt: minutesAgo(0) }),
    made('checkIn.record', { ...checkIn, answers }),
    answered,
    made('checkIn.answer', { id: answered.args.id, answers }),
    skipped,
    made('checkIn.skip', { id: skipped.args.id }),
  ];
  const declared = [...registry.mutations.values()].filter(
    ({ inVisit, permission }) => inVisit && permission === 'recordReadings',
  );
  expect(new Set(all.map(({ name }) => name))).toEqual(new Set(declared.map(({ name }) => name)));

  for (const one of all) {
    const outside = mutation(one.name, { ...one.args, visitId: null });
    expect(outcomes(await nurse.push(outside, one)), one.name).toEqual(['needsVisit', 'applied']);
  }
  const listed = await carer.records('visitEntry');
  expect(
    listed
      .map(({ entity }) => entity)
      .sort()
      .join(' '),
  ).toBe('bloodPressureSession checkIn checkIn checkIn dose glucoseReading glucoseTreatment meal recheck');
  expect(listed).toMatchObject(listed.map(() => ({ visitId, afterEnd: false })));
});

test('a visit gives a clinician no import, and another person’s visit is no visit', async () => {
  const { personId, nurse, made } = await visiting();
  const elsewhere = made('visit.start', {
    personId: await registerPerson(nurse, 'Pat', 'clinician'),
    startedAt: minutesAgo(0),
  });
  const results = await nurse.push(
    elsewhere,
    reading(personId, 120, 70, { visitId: elsewhere.args.id }),
    reading(personId, 120, 70, { visitId: randomUUID() }),
    made('dataImport.start', importing.inTeam['dataImport.start'][1]),
  );
  expect(outcomes(results)).toEqual(['applied', 'notFound', 'notFound', 'needsVisit']);
  expect(await nurse.records('bloodPressureSession')).toEqual([]);
});

test.each(['finished', 'cancelled', 'deleted'])(
  'a visit that someone else has %s still takes readings, and they alert',
  async (how) => {
    const { personId, carer, nurse, visitId, setStatus } = await visiting();
    if (how === 'deleted') await carer.apply('visit.delete', { id: visitId, personId });
    else await setStatus(carer, how, 'inProgress');
    const [usual, crisis] = [
      glucose(personId, 6, minutesAgo(5), { visitId }),
      reading(personId, 190, 100, { visitId }),
    ];
    expect(outcomes(await nurse.push(usual, crisis))).toEqual(['applied', 'applied']);
    expect(await carer.records('alert')).toMatchObject([{ recordId: crisis.args.id, sentTo: [carer.id] }]);
    expect(await carer.records('visitEntry')).toMatchObject([{ afterEnd: true }, { afterEnd: true }]);
  },
);

test('neither a danger nor a carer’s reading waits for a visit that has not arrived', async () => {
  const { personId, carer, nurse } = await visiting();
  const visitId = randomUUID();
  const low = glucose(personId, 2.4, minutesAgo(0), { visitId });
  expect(
    outcomes([...(await nurse.push(low)), ...(await carer.push(reading(personId, 120, 70, { visitId })))]),
  ).toEqual(['applied', 'applied']);
  expect(await carer.records('alert')).toMatchObject([{ recordId: low.args.id }]);
  expect(await carer.records('visitEntry')).toMatchObject([{ visitId }, { visitId }]);
});

test('a second set of answers is listed in the visit, and the first, given elsewhere, is not', async () => {
  const { personId, carer, nurse, made } = await visiting();
  const ids = { id: randomUUID(), personId };
  await carer.apply('checkIn.record', {
    ...ids,
    questionnaireId: builtIn.momentary,
    answers: { feeling: 1, tension: 1 },
  });
  await nurse.push(made('checkIn.answer', { ...ids, answers: { feeling: 4, tension: 1 } }));
  const second = (await carer.records('checkIn')).find(({ repeatsId }) => repeatsId);
  expect(await carer.records('visitEntry')).toMatchObject([{ recordId: second.id }]);
});

test('two people can both finish a visit, and reopening it takes its end away', async () => {
  const { carer, nurse, setStatus } = await visiting();
  await setStatus(nurse, 'finished', 'inProgress');
  const [{ endedAt }] = await carer.records('visit');
  expect(endedAt).toEqual(expect.any(String));
  await setStatus(carer, 'finished', 'inProgress');
  expect([await carer.records('visit'), await carer.records('conflict')]).toMatchObject([[{ endedAt }], []]);
  await setStatus(carer, 'inProgress', 'finished');
  expect(await carer.records('visit')).toMatchObject([{ status: 'inProgress', endedAt: null }]);
});

test('a stamp keeps the home as it was, refuses what is no place, and leaves nothing once removed', async () => {
  const { personId, carer, nurse, made } = await visiting();
  const [old, moved, place] = [51.5, 53.4, 51.50017].map((latitude) => ({
    latitude,
    longitude: -0.1,
    accuracy: 12,
  }));
  await carer.apply('home.set', { personId, changes: { position: old }, base: {} });
  const stamp = made('placeStamp.add', { place, home: place });
  const results = await nurse.push(
    stamp,
    made('placeStamp.add', { place: { ...place, latitude: 91 } }),
    made('placeStamp.add', { place: { ...place, accuracy: -1 } }),
    made('placeStamp.add', { place, visitId: randomUUID() }),
  );
  expect(outcomes(results)).toEqual(['applied', 'invalid', 'invalid', 'notFound']);
  await carer.apply('home.set', { personId, changes: { position: moved }, base: { position: old } });
  expect(await carer.records('placeStamp')).toMatchObject([{ place, home: old }]);

  await nurse.apply('placeStamp.remove', { id: stamp.args.id, personId });
  expect(JSON.stringify(await carer.download())).not.toContain('51.50017');
});

test('a visit that has to wait holds back no danger, and what needs it waits unrefused', async () => {
  const { personId, carer, nurse, made } = await visiting();
  const visitId = randomUUID();
  const rest = [
    glucose(personId, 6, minutesAgo(2), { visitId }),
    made('placeStamp.add', { visitId, place: 'home' }),
    glucose(personId, 2.4, minutesAgo(1), { visitId }),
  ];
  expect(outcomes(await nurse.push(made('visit.ofNewerRelease', { id: visitId }), ...rest))).toEqual([
    'unknownMutation',
    'waitingForEarlier',
    'waitingForEarlier',
    'applied',
  ]);
  expect(await carer.records('alert')).toMatchObject([{ sentTo: [carer.id] }]);
  const start = mutation('visit.start', { id: visitId, personId, startedAt: minutesAgo(3) });
  expect(outcomes(await nurse.push(start, ...rest))).toEqual(Array(4).fill('applied'));
});
