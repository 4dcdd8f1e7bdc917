import { randomUUID } from 'node:crypto';
import { demoFacilityIds } from '../facilities/demo.ts';
import type { Part } from './accounts.ts';
import { daysAgo, type Step, stepsFor } from './step.ts';

const weekdays = [1, 2, 3, 4, 5];

/** The nurse's mornings, with one appointment behind and two ahead. Elena's is taken by someone outside the nurse's teams. */
export function demoAppointments(
  ids: { margaret: string; elena: string },
  clinicianId: string,
  timeZone: string,
  now: Date,
): Step[] {
  const facilityId = demoFacilityIds.surgery;
  function workingDay(days: number, minute: number): Date {
    const at = daysAgo(now, days, 10, minute);
    return weekdays.includes(at.getDay()) ? at : workingDay(days - 1, minute);
  }
  const book = (personId: string, at: Date, by: Part, startsAt: Date, reason: string): Step =>
    stepsFor(personId)(at, by, 'appointment.book', {
      clinicianId,
      facilityId,
      startsAt: startsAt.toISOString(),
      reason,
    });

  const hours = {
    id: randomUUID(),
    facilityId,
    timeZone,
    weekdays,
    opens: '09:00',
    closes: '12:00',
    slotMinutes: 20,
  };
  const past = book(ids.margaret, daysAgo(now, 30, 9), 'carer', workingDay(21, 0), 'Foot check');
  const lately = new Date(now.getTime() - 60_000);
  return [
    { at: daysAgo(now, 60, 9), by: 'clinician', name: 'availability.publish', args: hours },
    past,
    stepsFor(ids.margaret)(workingDay(21, 25), 'clinician', 'appointment.setStatus', {
      id: past.args.id,
      status: 'done',
    }),
    book(ids.margaret, lately, 'carer', workingDay(-2, 20), 'Blood pressure review'),
    book(ids.elena, lately, 'other', workingDay(-2, 40), 'Flu jab'),
  ];
}
