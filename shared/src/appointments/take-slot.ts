import { facility } from '../facilities/entities.ts';
import { Refusal, type RefusalCode } from '../model/refusal.ts';
import type { Transaction } from '../model/transaction.ts';
import { earlierOf, later, minuteMs } from '../model/zoned-time.ts';
import {
  type Appointment,
  appointment,
  appointmentLimits,
  availability,
  slotId,
  takenSlot,
} from './entities.ts';
import { findSlot, isSameSlot, overlap, type Slot, type SlotChoice } from './slots.ts';

/** The refusals that another slot would mend. */
export const lostSlotCodes: string[] = ['slotTaken', 'slotGone'] satisfies RefusalCode[];

/** Takes a slot for the appointment `id`, which must hold none. */
export async function takeSlot(tx: Transaction, id: string, choice: SlotChoice): Promise<Slot> {
  const earliest = earlierOf(choice.startsAt, tx.now);
  const others = (await tx.list(appointment, {}, earliest)).filter(
    (other) => other.id !== id && other.status !== 'cancelled',
  );
  // Offering other times to the second of two carers would book the person twice.
  if (others.some((other) => isSameSlot(other, choice))) throw new Refusal('alreadyBooked');
  if (others.filter(({ startsAt }) => startsAt >= tx.now).length >= appointmentLimits.upcoming)
    throw new Refusal('tooManyAppointments');

  const { clinicianId } = choice;
  const slot = findSlot(await tx.list(availability, { clinicianId, withdrawnAt: null }), choice);
  if (!slot || (await tx.find(facility, slot.facilityId))?.closed) throw new Refusal('slotGone');
  const { startsAt, endsAt } = slot;
  const near = later(startsAt, -appointmentLimits.longestMinutes * minuteMs);
  if ((await tx.list(takenSlot, { clinicianId }, near)).some((taken) => overlap(taken, slot)))
    throw new Refusal('slotTaken');
  await tx.create(takenSlot, { id: slotId(slot), clinicianId, startsAt, endsAt });
  return slot;
}

/** A cancelled one holds none, and its time may be someone else's by now. A device lacks those that have faded. */
export async function releaseSlot(tx: Transaction, holder: Appointment): Promise<void> {
  if (holder.status !== 'cancelled' && (await tx.find(takenSlot, slotId(holder))))
    await tx.erase(takenSlot, slotId(holder));
}
