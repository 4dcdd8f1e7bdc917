import { entryPath } from '@kith/shared/alerts/push-message';
import {
  type Appointment,
  appointment,
  availability,
  slotId,
  type TakenSlot,
  takenSlot,
} from '@kith/shared/appointments/entities';
import { overlap, slotsOn } from '@kith/shared/appointments/slots';
import { isOpen } from '@kith/shared/appointments/statuses';
import type { Facility } from '@kith/shared/facilities/entities';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { addDays, instantAt } from '@kith/shared/model/zoned-time';
import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import { device } from '../../device/device.ts';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { EmptyState } from '../../ui/empty-state.tsx';
import { List, Row } from '../../ui/list.tsx';
import { sameClock } from '../../ui/zoned-format.ts';
import { usePerson } from '../people/use-people.ts';
import { StartVisit } from './start-visit.tsx';
import { NextStep } from './steps.tsx';
import { cityOf, StatusBadges, timeText } from './words.tsx';

function Booked({ record, time }: { record: Shown<Appointment>; time: ReactNode }): ReactNode {
  const person = usePerson(record.personId);
  const steps = isOpen(record.status) && can(person?.seat, 'recordVisits') && (
    <>
      <NextStep record={record} />
      <StartVisit record={record} />
    </>
  );
  return (
    <Row
      to={entryPath(appointment.name, record.id)}
      picture={time}
      title={person?.name}
      badges={<StatusBadges record={record} />}
      detail={[record.clinicianName, record.reason].filter(Boolean).join(' · ')}
      after={steps}
    />
  );
}

/** A device holds only its teams' appointments. Of a clinician's other bookings it can show the times alone. */
export function DayList({ place, date }: { place: Facility; date: string }): ReactNode {
  const { id: facilityId, timeZone } = place;
  const day = {
    from: instantAt(timeZone, date, '00:00'),
    before: instantAt(timeZone, addDays(date, 1), '00:00'),
  };
  const clinicianId = device().account.id;
  const booked = useRecords(appointment, day);
  const taken = useRecords(takenSlot, { where: { clinicianId }, ...day });
  const hours = useRecords(availability, { where: { clinicianId, facilityId } });
  if (!booked || !taken || !hours) return null;

  const known = new Set(booked.filter(({ status }) => status !== 'cancelled').map(slotId));
  const here = hours.flatMap((one) => slotsOn(one, date));
  const rows: (Shown<Appointment> | TakenSlot)[] = [
    ...booked.filter((one) => one.facilityId === facilityId),
    ...taken.filter((one) => !known.has(one.id) && here.some((slot) => overlap(slot, one))),
  ].sort((a, b) => a.startsAt.localeCompare(b.startsAt));
  if (rows.length === 0)
    return <EmptyState icon={CalendarDays} title={t('dayList.none')} text={t('dayList.noneText')} />;

  return (
    <div className="day-list stack tight">
      <List>
        {rows.map((row) => {
          const time = <span className="row-title">{timeText({ startsAt: row.startsAt, timeZone })}</span>;
          return 'personId' in row ? (
            <Booked key={row.id} record={row} time={time} />
          ) : (
            <Row key={row.id} picture={time} title={<span className="muted">{t('dayList.outsider')}</span>} />
          );
        })}
      </List>
      {!sameClock(timeZone, day.from) && (
        <p className="muted small">{t('appointment.timesInZone', { zone: cityOf(timeZone) })}</p>
      )}
    </div>
  );
}
