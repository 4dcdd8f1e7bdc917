import { hourMs, later } from '../model/zoned-time.ts';
import type { Appointment } from './entities.ts';

const hoursBefore = [24, 2];

/** The first of an appointment's reminders after a moment. Only one that is merely booked has any. */
export function reminderAfter(
  { status, startsAt }: Pick<Appointment, 'status' | 'startsAt'>,
  moment: string,
): string | null {
  if (status !== 'booked') return null;
  return hoursBefore.map((hours) => later(startsAt, -hours * hourMs)).find((at) => at > moment) ?? null;
}
