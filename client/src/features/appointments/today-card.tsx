import { appointment } from '@kith/shared/appointments/entities';
import { isUpcoming } from '@kith/shared/appointments/statuses';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { daysBack } from '../../ui/format.ts';
import { List } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { useNow } from '../../ui/use-now.ts';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { AppointmentRow } from './appointment-row.tsx';
import { appointmentsPath } from './paths.ts';

export function NextAppointment({ person }: { person: CaredFor }): ReactNode {
  const now = useNow();
  const records = useRecords(appointment, { where: { personId: person.id }, from: daysBack(now, 1) });
  const next = records?.findLast((one) => isUpcoming(one, now));
  if (!next) return null;
  const all = (
    <LinkButton kind="quiet" to={pathFor(appointmentsPath, person)}>
      {t('appointment.all')}
    </LinkButton>
  );
  return (
    <Section title={t('appointment.next')} action={all}>
      <List>
        <AppointmentRow record={next} />
      </List>
    </Section>
  );
}
