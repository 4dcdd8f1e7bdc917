import { appointment } from '@kith/shared/appointments/entities';
import { isUpcoming } from '@kith/shared/appointments/statuses';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { CalendarDays, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { List } from '../../ui/list.tsx';
import { LongList } from '../../ui/long-list.tsx';
import { Section } from '../../ui/section.tsx';
import { useNow } from '../../ui/use-now.ts';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { AppointmentRow } from './appointment-row.tsx';
import { CalendarFile } from './calendar-file.tsx';
import { bookingPath } from './paths.ts';

const keyOf = ({ id }: { id: string }): string => id;

function Appointments({ person }: { person: CaredFor }): ReactNode {
  const records = useRecords(appointment, { where: { personId: person.id } });
  const now = useNow();
  if (!records) return null;
  const upcoming = records.filter((one) => isUpcoming(one, now)).reverse();
  const earlier = records.filter((one) => !isUpcoming(one, now));
  const ahead = records.filter(({ endsAt }) => Date.parse(endsAt) > now).reverse();
  return (
    <>
      {upcoming.length > 0 ? (
        <List>
          {upcoming.map((one) => (
            <AppointmentRow key={one.id} record={one} />
          ))}
        </List>
      ) : (
        <EmptyState icon={CalendarDays} title={t('appointment.none')} text={t('appointment.noneText')} />
      )}
      {ahead.length > 0 && <CalendarFile person={person} appointments={ahead} />}
      {earlier.length > 0 && (
        <Section title={t('appointment.earlier')}>
          <LongList name="earlier" items={earlier} keyOf={keyOf}>
            {(one) => <AppointmentRow record={one} />}
          </LongList>
        </Section>
      )}
    </>
  );
}

export function AppointmentsScreen(): ReactNode {
  const book = (person: CaredFor): ReactNode =>
    can(person.seat, 'recordVisits') && (
      <LinkButton kind="quiet" icon={Plus} to={pathFor(bookingPath, person)}>
        {t('appointment.book')}
      </LinkButton>
    );
  return (
    <PersonPage title={t('appointment.plural')} back="/more" action={book}>
      {(person) => <Appointments person={person} />}
    </PersonPage>
  );
}
