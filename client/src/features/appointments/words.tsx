import { type Appointment, availability, type Status } from '@kith/shared/appointments/entities';
import { t } from '@kith/shared/messages/translate';
import { timeIn } from '@kith/shared/model/zoned-time';
import {
  CalendarCheck,
  CalendarX,
  Check,
  DoorOpen,
  Hourglass,
  type LucideIcon,
  Stethoscope,
  UserX,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { Badge, type Tone, UnsentBadge } from '../../ui/badge.tsx';
import { formatDay } from '../../ui/format.ts';
import { formatClockTime, momentOn, sameClock } from '../../ui/zoned-format.ts';
import { usePerson } from '../people/use-people.ts';

type When = Pick<Appointment, 'startsAt' | 'timeZone'>;

export const cityOf = (timeZone: string): string => timeZone.replace(/.*\//, '').replaceAll('_', ' ');

export const dateText = (date: string): string => formatDay(`${date}T12:00`);

export const timeText = ({ startsAt, timeZone }: When): string => formatClockTime(timeIn(timeZone, startsAt));

/** On the clock of the place, which is named where the reader's differs. */
export function whenText({ startsAt, timeZone }: When): string {
  const when = momentOn(timeZone, startsAt);
  return sameClock(timeZone, startsAt) ? when : t('appointment.inZone', { when, zone: cityOf(timeZone) });
}

export const statusText = (status: Status): string => t(`appointment.status.${status}`);

/** The server has yet to give it its slot. */
export const isUnconfirmed = ({ unsent, confirmedAt, status }: Shown<Appointment>): boolean =>
  unsent && confirmedAt === null && status !== 'cancelled';

const looks: Record<Status, { tone: Tone; icon: LucideIcon }> = {
  booked: { tone: 'accent', icon: CalendarCheck },
  checkedIn: { tone: 'accent', icon: DoorOpen },
  inConsultation: { tone: 'accent', icon: Stethoscope },
  done: { tone: 'good', icon: Check },
  noShow: { tone: 'caution', icon: UserX },
  cancelled: { tone: 'neutral', icon: CalendarX },
};

/** It never says "Booked" of a slot that someone else may still get. */
export function StatusBadges({ record }: { record: Shown<Appointment> }): ReactNode {
  const unconfirmed = isUnconfirmed(record);
  return (
    <>
      {!(unconfirmed && record.status === 'booked') && (
        <Badge {...looks[record.status]}>{statusText(record.status)}</Badge>
      )}
      {unconfirmed ? (
        <Badge tone="caution" icon={Hourglass}>
          {t('appointment.unconfirmed')}
        </Badge>
      ) : (
        <UnsentBadge record={record} />
      )}
    </>
  );
}

export function ClinicianName({ id, personId }: { id: string; personId: string }): ReactNode {
  const hours = useRecords(availability, { where: { clinicianId: id }, limit: 1 });
  const seat = usePerson(personId)?.team.find(({ userId }) => userId === id);
  return hours && <bdi>{seat?.name ?? hours[0]?.clinicianName ?? t('appointment.unknownClinician')}</bdi>;
}
