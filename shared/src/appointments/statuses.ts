import { hourMs } from '../model/zoned-time.ts';
import type { Appointment, Status } from './entities.ts';

const attendance: Status[] = ['booked', 'checkedIn', 'inConsultation', 'done'];

/** The step that usually comes next. */
export const nextStatus: Partial<Record<Status, 'checkedIn' | 'inConsultation' | 'done'>> = {
  booked: 'checkedIn',
  checkedIn: 'inConsultation',
  inConsultation: 'done',
};

/** It is still to happen, or is happening. */
export const isOpen = (status: Status): boolean => status in nextStatus;

/** Clinics run late, so one that nobody has closed counts for two hours past its end. */
export const isUpcoming = ({ status, endsAt }: Appointment, now: number): boolean =>
  isOpen(status) && Date.parse(endsAt) + 2 * hourMs > now;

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
