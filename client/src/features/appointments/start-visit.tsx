import { entryPath } from '@kith/shared/alerts/push-message';
import type { Appointment } from '@kith/shared/appointments/entities';
import { isOpen } from '@kith/shared/appointments/statuses';
import { t } from '@kith/shared/messages/translate';
import { visit } from '@kith/shared/visits/entities';
import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { enterVisit } from '../../device/current-visit.ts';
import { newId, saveOrSay } from '../../device/save.ts';
import { useRecords } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { toast } from '../../ui/toast.tsx';
import { beginVisit } from '../visits/begin-visit.ts';
import { marking } from './steps.tsx';

/** Starts a visit at the appointment's facility and marks the consultation as begun. From then on it leads back to that visit. */
export function StartVisit({ record }: { record: Appointment }): ReactNode {
  const { personId, facilityId, status } = record;
  const [, navigate] = useLocation();
  const open = useRecords(visit, { where: { personId, facilityId, status: 'inProgress' }, limit: 1 });
  if (!open || !isOpen(status)) return null;
  const begun = status === 'inConsultation' ? open[0] : undefined;

  async function start(): Promise<void> {
    const id = begun?.id ?? newId();
    if (begun) enterVisit(begun);
    else if (!(await beginVisit({ id, personId }, { facilityId })).ok) return toast(t('failure.notSaved'));
    if (status !== 'inConsultation') await saveOrSay(marking(record, 'inConsultation'));
    navigate(entryPath(visit.name, id));
  }
  return (
    <Button kind="primary" onClick={start}>
      {t(begun ? 'visit.goOn' : 'appointment.startVisit')}
    </Button>
  );
}
