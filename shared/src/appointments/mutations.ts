import * as z from 'zod/mini';
import { defineEditor, recordArgs } from '../model/edit-mutations.ts';
import { instant, line } from '../model/fields.ts';
import { addHistory } from '../model/history.ts';
import { differing, pick } from '../model/merge.ts';
import { defineMutation } from '../model/mutation.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { publishAvailability, withdrawAvailability } from './availability.ts';
import {
  type Appointment,
  appointment,
  availability,
  markedStatuses,
  slotFields,
  statuses,
  takenSlot,
} from './entities.ts';
import { isSameSlot } from './slots.ts';
import { mayCancel, mayMove, settleStatus } from './statuses.ts';
import { releaseSlot, takeSlot } from './take-slot.ts';

const access = { permission: 'recordVisits', target: appointment } as const;
const lock = 'slots';

/** What the user had on screen. A change to an appointment that has become another is refused, and not guessed at. */
const seen = z.optional(z.object({ startsAt: instant, status: z.enum(statuses) }));

/** A device counts no change, because the server may refuse it, and a calendar ignores a number that has gone back. */
const counted = (tx: Transaction, sequence: number): number => sequence + (tx.occasion.receivedAt ? 1 : 0);

async function change(tx: Transaction, before: Appointment, fields: Partial<Appointment>): Promise<void> {
  // The history has the clinician's id alone, so that erasing their account leaves no name in it.
  const changed = differing(fields, before).filter((field) => field !== 'clinicianName');
  if (changed.length === 0) return;
  await tx.update(appointment, before.id, { ...fields, sequence: counted(tx, before.sequence) });
  await addHistory(tx, appointment, before.id, {
    action: 'edited',
    before: pick(before, changed),
    after: pick(fields, changed),
  });
}

export const bookAppointment = defineMutation({
  name: 'appointment.book',
  args: z.object({ ...recordArgs, ...slotFields, reason: z.optional(line) }),
  permission: 'recordVisits',
  creates: appointment,
  lock,
  async effect(tx, { id, personId, reason = '', ...choice }) {
    await tx.create(appointment, {
      id,
      personId,
      ...(await takeSlot(tx, id, choice)),
      reason,
      status: 'booked',
      confirmedAt: tx.occasion.receivedAt,
      sequence: counted(tx, 0),
      nextDueAt: null,
      ...tx.stamp,
    });
  },
});

/** If it is refused, the appointment keeps the slot that it had. */
export const moveAppointment = defineMutation({
  name: 'appointment.move',
  args: z.object({ ...recordArgs, ...slotFields, seen }),
  ...access,
  lock,
  async effect(tx, { id, personId, seen, ...choice }) {
    const stored = await tx.get(appointment, id);
    if (isSameSlot(stored, choice) && stored.status !== 'cancelled') return;
    if (seen && differing(seen, stored).length > 0) throw new Refusal('appointmentChanged');
    if (!mayMove(stored.status)) throw new Refusal('appointmentOver');
    await releaseSlot(tx, stored);
    await change(tx, stored, { ...(await takeSlot(tx, id, choice)), status: 'booked' });
    await tx.update(appointment, id, { confirmedAt: tx.occasion.receivedAt });
  },
});

export const cancelAppointment = defineMutation({
  name: 'appointment.cancel',
  args: z.object({ ...recordArgs, seen }),
  ...access,
  lock,
  async effect(tx, { id, seen }) {
    const stored = await tx.get(appointment, id);
    if (stored.status === 'cancelled') return;
    if (seen && differing(seen, stored).length > 0) throw new Refusal('appointmentChanged');
    if (!mayCancel(stored.status)) throw new Refusal('appointmentOver');
    await releaseSlot(tx, stored);
    await change(tx, stored, { status: 'cancelled' });
  },
});

/** Any status can follow any other, so that a slip can be put right. Only a move undoes a cancellation, since that needs a slot. */
export const setAppointmentStatus = defineMutation({
  name: 'appointment.setStatus',
  args: z.object({ ...recordArgs, status: z.enum(markedStatuses), seen }),
  ...access,
  async effect(tx, { id, status: wanted, seen }) {
    const stored = await tx.get(appointment, id);
    if (stored.status === 'cancelled') throw new Refusal('appointmentCancelled');
    const { startsAt, status: from } = seen ?? stored;
    const status = startsAt === stored.startsAt ? settleStatus(stored.status, wanted, from) : undefined;
    if (!status) throw new Refusal('appointmentChanged');
    await change(tx, stored, { status });
  },
});

const appointmentEditor = defineEditor('appointment', {
  entity: appointment,
  right: 'recordVisits',
  fields: { reason: line },
  afterChange: (tx, { id, sequence }) => tx.update(appointment, id, { sequence: counted(tx, sequence) }),
});

export const appointments: Feature = {
  entities: [availability, takenSlot, appointment],
  mutations: [
    publishAvailability,
    withdrawAvailability,
    bookAppointment,
    moveAppointment,
    cancelAppointment,
    setAppointmentStatus,
  ],
  editors: [appointmentEditor],
};
