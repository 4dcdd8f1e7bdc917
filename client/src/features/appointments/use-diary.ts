import {
  type Availability,
  availability,
  type TakenSlot,
  takenSlot,
} from '@kith/shared/appointments/entities';
import { findSlot, overlap, type SlotChoice } from '@kith/shared/appointments/slots';
import { useRecords } from '../../device/use-records.ts';
import { daysBack } from '../../ui/format.ts';
import { useNow } from '../../ui/use-now.ts';
import { useFacilities } from '../facilities/use-facilities.ts';

/** What can be booked, as far as this device knows. */
export interface Diary {
  published: Availability[];
  taken: TakenSlot[];
  now: string;
}

export function useDiary(): Diary | undefined {
  const now = useNow();
  const facilities = useFacilities();
  const hours = useRecords(availability, { where: { withdrawnAt: null } });
  const from = daysBack(now, 1);
  const taken = useRecords(takenSlot, { from });
  if (!facilities || !hours || !taken) return undefined;
  const published = hours.filter(
    ({ facilityId, endsOn }) =>
      (endsOn === null || endsOn >= from.slice(0, 10)) &&
      facilities.some(({ id, closed }) => id === facilityId && !closed),
  );
  return { published, taken, now: new Date(now).toISOString() };
}

export function isFree({ published, taken, now }: Diary, choice: SlotChoice): boolean {
  const slot = findSlot(published, choice);
  return slot !== undefined && slot.endsAt > now && !taken.some((other) => overlap(slot, other));
}
