import { reachable } from '@kith/shared/alerts/rules';
import { type Appointment, appointment } from '@kith/shared/appointments/entities';
import { reminderAfter } from '@kith/shared/appointments/reminders';
import { isSameSlot } from '@kith/shared/appointments/slots';
import { facility } from '@kith/shared/facilities/entities';
import { dated, phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import type { Transaction } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { whoIsReminded } from '@kith/shared/reminders/audience';
import type { Schedule } from '../../scheduler/schedule.ts';
import type { ServerEffect } from '../../sync/store.ts';
import { markAllRead, notify } from '../alerts/notify.ts';

const type = 'appointmentDue';

async function tell(
  tx: Transaction,
  about: Appointment,
  what: 'Due' | 'Moved' | 'Cancelled',
  occurrence: string,
  userIds: string[],
): Promise<void> {
  const { id, personId, startsAt, timeZone, clinicianName, facilityId } = about;
  const when = dated(startsAt, timeZone, 'moment');
  const place = await tx.get(facility, facilityId);
  const notice = {
    type,
    entity: appointment.name,
    recordId: id,
    title: phrase(`notice.appointment${what}`, { person: shortName(await tx.get(person, personId)) }),
    body: phrase('notice.appointmentBody', { when, clinician: clinicianName, facility: place.name }),
  };
  for (const userId of userIds) await notify(tx, `${id}/${occurrence}`, userId, notice);
}

/** Whoever is reminded, whoever booked it and its clinician, as far as they are in the team. */
async function whoExpectsIt(tx: Transaction, { recordedBy, clinicianId }: Appointment): Promise<string[]> {
  const team = await tx.list(teamMember);
  const involved = reachable(team).filter(({ userId }) => userId === recordedBy || userId === clinicianId);
  return [...whoIsReminded(team), ...involved].map(({ userId }) => userId).filter((id) => id !== tx.actor.id);
}

/** Keeps one next reminder on each appointment. What was said of its old time is not delivered once that has changed. */
export const followAppointments: ServerEffect = {
  async react(tx) {
    for (const { before, after } of changesTo(appointment, tx.changes())) {
      if (!after || (before && before.status === after.status && isSameSlot(before, after))) continue;
      await tx.update(appointment, after.id, { nextDueAt: reminderAfter(after, tx.now) });
      await markAllRead(tx, { type, recordId: after.id });
      if (!before || after.endsAt < tx.now) continue;
      const moved = !isSameSlot(before, after) || before.status === 'cancelled';
      const what = after.status === 'cancelled' ? 'Cancelled' : moved && 'Moved';
      if (what) await tell(tx, after, what, `change/${after.sequence}`, await whoExpectsIt(tx, before));
    }
  },
};

/** After downtime one reminder stands for those that were missed, unless the appointment has begun. */
export const appointmentSchedule: Schedule<Appointment> = {
  entity: appointment,
  async fire(tx, row) {
    const reminded = whoIsReminded(await tx.list(teamMember)).map(({ userId }) => userId);
    if (row.startsAt > tx.now) await tell(tx, row, 'Due', `${row.startsAt}/${row.nextDueAt}`, reminded);
    return reminderAfter(row, tx.now);
  },
};
