import type { Status } from './entities.ts';

const attendance: Status[] = ['booked', 'checkedIn', 'inConsultation', 'done'];

/** The step that usually comes next. */
export const nextStatus = (status: Status): Status | undefined =>
  attendance.includes(status) ? attendance[attendance.indexOf(status) + 1] : undefined;

/** It is still to happen, or is happening. */
export const isOpen = (status: Status): boolean => nextStatus(status) !== undefined;

export const mayCancel = (status: Status): boolean => status === 'booked' || status === 'checkedIn';

/** Moving a cancelled one books it again. */
export const mayMove = (status: Status): boolean => mayCancel(status) || status === 'cancelled';

/**
 * The status to end with, when someone who saw `seen` asks for `wanted`. Two people who mark one attendance
 * agree, so the further step stands whichever arrives first. Any other difference is theirs to settle: undefined.
 */
export function settleStatus(stored: Status, wanted: Status, seen: Status): Status | undefined {
  if (stored === wanted || stored === seen) return wanted;
  const [at, to, from] = [attendance.indexOf(stored), attendance.indexOf(wanted), attendance.indexOf(seen)];
  return from >= 0 && at > from && to > from ? attendance[Math.max(at, to)] : undefined;
}
