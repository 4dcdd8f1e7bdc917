import { entryPath } from '@kith/shared/alerts/push-message';
import { appointment } from '@kith/shared/appointments/entities';
import { bookAppointment } from '@kith/shared/appointments/mutations';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { can } from '@kith/shared/model/permission';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { newId, save } from '../../device/save.ts';
import type { Attempt } from '../../ui/form.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { AppointmentForm } from './appointment-form.tsx';
import { appointmentsPath } from './paths.ts';

/** It ends on the appointment's own screen, which says whether the slot is held yet. */
function Booking({ personId }: { personId: string }): ReactNode {
  const [id] = useState(newId);
  const [, navigate] = useLocation();
  async function submit(values: Values): Promise<Attempt> {
    const attempt = await save({ mutation: bookAppointment, args: { ...values, id, personId } });
    if (attempt.ok) navigate(entryPath(appointment.name, id), { replace: true });
    return attempt;
  }
  return (
    <AppointmentForm
      personId={personId}
      initial={{}}
      draft={`${bookAppointment.name}.${personId}`}
      submitLabel={t('appointment.book')}
      onSubmit={submit}
    />
  );
}

export const BookingScreen = (): ReactNode => (
  <PersonPage title={t('appointment.new')} back={appointmentsPath} focused>
    {({ id, seat }) =>
      can(seat, 'recordVisits') ? <Booking personId={id} /> : <p>{t('refusal.notAllowed')}</p>
    }
  </PersonPage>
);
