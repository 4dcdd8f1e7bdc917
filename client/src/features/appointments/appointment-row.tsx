import { entryPath } from '@kith/shared/alerts/push-message';
import { type Appointment, appointment } from '@kith/shared/appointments/entities';
import { t } from '@kith/shared/messages/translate';
import { CalendarDays } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shown } from '../../device/use-records.ts';
import { Row, Tile } from '../../ui/list.tsx';
import { useFacility } from '../facilities/use-facilities.ts';
import { StatusBadges, whenText } from './words.tsx';

export function AppointmentRow({ record }: { record: Shown<Appointment> }): ReactNode {
  const facility = useFacility(record.facilityId)?.name ?? '';
  return (
    <Row
      to={entryPath(appointment.name, record.id)}
      picture={<Tile icon={CalendarDays} tone={record.status === 'cancelled' ? 'neutral' : 'accent'} />}
      title={whenText(record)}
      badges={<StatusBadges record={record} />}
      detail={
        <>
          {record.reason && (
            <span className="clamped" dir="auto">
              {record.reason}
            </span>
          )}
          {t('appointment.withAt', { clinician: record.clinicianName, facility })}
        </>
      }
    />
  );
}
