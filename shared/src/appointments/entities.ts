import * as z from 'zod/mini';
import { deriveId } from '../model/derive-id.ts';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { clockTime, date, id, instant, line, stamp, timeZone, wholeNumber } from '../model/fields.ts';

export const appointmentLimits = {
  shortestMinutes: 5,
  longestMinutes: 240,
  /** Sets of hours that one clinician has published. */
  availabilities: 50,
  daysOff: 200,
  /** Appointments still to come for one person, so that nobody takes a whole diary. */
  upcoming: 100,
} as const;

export const availabilityFields = {
  facilityId: id,
  timeZone,
  /** 0 is Sunday. */
  weekdays: z.array(wholeNumber(0, 6)).check(z.maxLength(7)),
  opens: clockTime,
  closes: clockTime,
  slotMinutes: wholeNumber(appointmentLimits.shortestMinutes, appointmentLimits.longestMinutes),
  startsOn: z.nullable(date),
  endsOn: z.nullable(date),
  daysOff: z.array(date).check(z.maxLength(appointmentLimits.daysOff)),
};

/** A clinician's weekly hours at one facility. Slots are worked out from it, and never stored. */
export const availability = defineEntity({
  name: 'availability',
  scope: 'everyone',
  fadesFrom: 'withdrawnAt',
  standing: { withdrawnAt: null },
  schema: z.object({
    id,
    clinicianId: id,
    clinicianName: z.string(),
    ...availabilityFields,
    withdrawnAt: z.nullable(instant),
  }),
});
export type Availability = RowOf<typeof availability>;

/** Every account sees these, so nothing in one, its id included, may lead to the person or to who booked. */
export const takenSlot = defineEntity({
  name: 'takenSlot',
  scope: 'everyone',
  timeField: 'startsAt',
  fadesFrom: 'endsAt',
  schema: z.object({ id, clinicianId: id, startsAt: instant, endsAt: instant }),
});
export type TakenSlot = RowOf<typeof takenSlot>;

export const slotId = ({ clinicianId, startsAt }: Pick<TakenSlot, 'clinicianId' | 'startsAt'>): string =>
  deriveId('slot', clinicianId, startsAt);

/** Those that are simply marked. A cancellation also gives up the slot. */
export const markedStatuses = ['booked', 'checkedIn', 'inConsultation', 'done', 'noShow'] as const;
export const statuses = [...markedStatuses, 'cancelled'] as const;
export type Status = (typeof statuses)[number];

/** What names a slot in a booking or a move. */
export const slotFields = { clinicianId: id, facilityId: id, startsAt: instant };

export const appointment = defineEntity({
  name: 'appointment',
  scope: 'person',
  seenBy: 'readRecord',
  timeField: 'startsAt',
  schema: z.object({
    id,
    personId: id,
    ...slotFields,
    clinicianName: z.string(),
    endsAt: instant,
    /** The clock of the place where it happens. */
    timeZone,
    reason: line,
    status: z.enum(statuses),
    /** When the server gave it this slot. It is null while a device is only hoping for it. */
    confirmedAt: z.nullable(instant),
    /** Rises with each change that the server takes, for calendars. */
    sequence: z.int(),
    /** Its next reminder. */
    nextDueAt: z.nullable(instant),
    ...stamp,
  }),
});
export type Appointment = RowOf<typeof appointment>;
