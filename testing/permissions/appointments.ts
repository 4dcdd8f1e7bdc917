import { randomUUID } from 'node:crypto';
import { addDays } from '@kith/shared/model/zoned-time';
import { openClinic } from '../appointments.ts';
import { edit } from './answers.ts';

const staff = 'notAllowed ok ok ok';
const clinics = new WeakMap();
let days = 0;

export async function records({ server, owner, make }) {
  if (!clinics.has(server)) clinics.set(server, await openClinic(server, { timeZone: 'UTC' }));
  // Each team has a day to itself, so that their bookings never meet.
  const date = addDays('2090-01-01', days++);
  const at = (time) => clinics.get(server).at(`${date}T${time}Z`);
  return { at, appointment: await make(owner, 'appointment.book', at('09:00')) };
}

export const inTeam = {
  'appointment.book': [staff, ({ at }) => at('10:00')],
  'appointment.move': [staff, ({ at }) => at('11:00')],
  'appointment.edit': [staff, edit('reason', 'x')],
  'appointment.setStatus': [staff, { status: 'checkedIn' }],
  'appointment.cancel': [staff],
};

/** In order: each goes through for a clinician, and gets this answer from any other account. */
export function forClinicians({ hours }) {
  const id = randomUUID();
  return {
    'availability.publish': ['onlyClinicians', { ...hours, id, opens: '14:00', closes: '15:00' }],
    'availability.withdraw': ['notYourHours', { id }],
  };
}
