import { randomUUID } from 'node:crypto';
import { member, mutation, registerPerson } from './accounts.ts';
import { addFacility } from './facilities.ts';

/** Each day from nine to noon in London, twenty minutes each. */
export const mornings = {
  timeZone: 'Europe/London',
  weekdays: [0, 1, 2, 3, 4, 5, 6],
  opens: '09:00',
  closes: '12:00',
  slotMinutes: 20,
};

export const addClinic = async (server, name = 'Mill Lane Surgery') =>
  (await addFacility(server, { name })).id;

/** A new clinician with published hours at a new facility. `at` gives the arguments that name one of their slots. */
export async function openClinic(server, hours = {}, name = 'Dr Noor Aziz') {
  const [clinician, facilityId] = await Promise.all([member(server, name), addClinic(server)]);
  const patientId = await registerPerson(clinician, 'Pat Own', 'clinician');
  const published = { id: randomUUID(), facilityId, ...mornings, ...hours };
  await clinician.apply('availability.publish', published);
  const at = (startsAt) => ({
    clinicianId: clinician.id,
    facilityId,
    startsAt: new Date(startsAt).toISOString(),
  });
  return { clinician, patientId, facilityId, hours: published, at };
}

export const booking = (personId, slot, more = {}) => ({ id: randomUUID(), personId, ...slot, ...more });

/** `ok`, or the code of the refusal. */
export async function answerTo(who, name, args) {
  const [{ outcome, code }] = await who.push(mutation(name, args));
  return outcome === 'applied' ? 'ok' : code;
}
