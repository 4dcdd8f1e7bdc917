import * as z from 'zod/mini';
import { facility } from '../facilities/entities.ts';
import { t } from '../messages/translate.ts';
import { id } from '../model/fields.ts';
import { defineMutation } from '../model/mutation.ts';
import { Refusal } from '../model/refusal.ts';
import { minuteMs } from '../model/zoned-time.ts';
import { type Availability, appointmentLimits, availability, availabilityFields } from './entities.ts';

type Week = Pick<Availability, 'timeZone' | 'weekdays' | 'opens' | 'closes' | 'startsOn' | 'endsOn'>;

const minutesOf = (time: string): number => Date.parse(`1970-01-01T${time}Z`) / minuteMs;

/** A likely slip. Hours in different zones can still overlap, and a booking then takes that time in both. */
export function clash(a: Week, b: Week): boolean {
  const endsBefore = (one: Week, other: Week): boolean =>
    one.endsOn !== null && other.startsOn !== null && one.endsOn < other.startsOn;
  return (
    a.timeZone === b.timeZone &&
    a.weekdays.some((weekday) => b.weekdays.includes(weekday)) &&
    a.opens < b.closes &&
    b.opens < a.closes &&
    !endsBefore(a, b) &&
    !endsBefore(b, a)
  );
}

const args = z
  .object({
    id,
    ...availabilityFields,
    startsOn: z.optional(availabilityFields.startsOn),
    endsOn: z.optional(availabilityFields.endsOn),
    daysOff: z.optional(availabilityFields.daysOff),
  })
  .check(
    z.refine(({ weekdays }) => weekdays.length > 0, {
      path: ['weekdays'],
      error: () => t('availability.noWeekday'),
    }),
    z.refine(({ opens, closes, slotMinutes }) => minutesOf(closes) - minutesOf(opens) >= slotMinutes, {
      path: ['closes'],
      error: () => t('availability.tooShort'),
    }),
    z.refine(({ startsOn, endsOn }) => !startsOn || !endsOn || startsOn <= endsOn, {
      path: ['endsOn'],
      error: () => t('availability.endsFirst'),
    }),
  );

/** Publishes hours, or replaces the caller's own. Only the server sees every seat, so it checks that the caller is a clinician. */
export const publishAvailability = defineMutation({
  name: 'availability.publish',
  args,
  permission: 'ownAccount',
  creates: availability,
  async effect(tx, { startsOn = null, endsOn = null, daysOff = [], ...given }) {
    const mine = { clinicianId: tx.actor.id, withdrawnAt: null };
    const hours = { ...given, startsOn, endsOn, daysOff, ...mine, clinicianName: tx.actor.name };
    if ((await tx.find(facility, hours.facilityId))?.closed !== false) throw new Refusal('noSuchPlace');
    const others = (await tx.list(availability, mine)).filter((other) => other.id !== hours.id);
    if (others.some((other) => clash(hours, other))) throw new Refusal('hoursOverlap');
    if (others.length >= appointmentLimits.availabilities) throw new Refusal('tooManyHours');
    const stored = await tx.find(availability, hours.id);
    await (stored?.clinicianId === tx.actor.id
      ? tx.update(availability, hours.id, hours)
      : tx.create(availability, hours));
  },
});

/** Appointments that were booked in those hours stand. */
export const withdrawAvailability = defineMutation({
  name: 'availability.withdraw',
  args: z.object({ id }),
  permission: 'ownAccount',
  target: availability,
  async effect(tx, { id }) {
    const { clinicianId, withdrawnAt } = await tx.get(availability, id);
    if (clinicianId !== tx.actor.id) throw new Refusal('notYourHours');
    if (withdrawnAt === null) await tx.update(availability, id, { withdrawnAt: tx.now });
  },
});
