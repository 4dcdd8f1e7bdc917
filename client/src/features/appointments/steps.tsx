import type { Appointment, Status } from '@kith/shared/appointments/entities';
import { setAppointmentStatus } from '@kith/shared/appointments/mutations';
import { nextStatus } from '@kith/shared/appointments/statuses';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { type Call, call, saveOrSay } from '../../device/save.ts';
import { Button } from '../../ui/button.tsx';

/** What every change to an appointment starts with. */
export function about({ id, personId, startsAt, status }: Appointment): Pick<
  Appointment,
  'id' | 'personId'
> & {
  seen: Pick<Appointment, 'startsAt' | 'status'>;
} {
  return { id, personId, seen: { startsAt, status } };
}

export const marking = (record: Appointment, status: Exclude<Status, 'cancelled'>): Call =>
  call(setAppointmentStatus, { ...about(record), status });

export function NextStep({ record }: { record: Appointment }): ReactNode {
  const next = nextStatus[record.status];
  if (!next) return null;
  return <Button onClick={() => saveOrSay(marking(record, next))}>{t(`appointment.step.${next}`)}</Button>;
}
