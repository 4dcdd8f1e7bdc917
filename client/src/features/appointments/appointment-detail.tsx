import type { Appointment } from '@kith/shared/appointments/entities';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { apartMs, minuteMs } from '@kith/shared/model/zoned-time';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shown } from '../../device/use-records.ts';
import { Notice } from '../../ui/notice.tsx';
import { Facts } from '../../ui/section.tsx';
import { useFacility } from '../facilities/use-facilities.ts';
import { usePerson } from '../people/use-people.ts';
import { AppointmentActions } from './appointment-actions.tsx';
import { CalendarFile } from './calendar-file.tsx';
import { isUnconfirmed, StatusBadges, whenText } from './words.tsx';

export function AppointmentDetail({ record }: { record: Shown<Appointment> }): ReactNode {
  const person = usePerson(record.personId);
  const place = useFacility(record.facilityId);
  const count = apartMs(record.startsAt, record.endsAt) / minuteMs;
  return (
    <>
      {isUnconfirmed(record) && (
        <Notice tone="caution" icon={Hourglass} role="status">
          {t('appointment.unconfirmedText')}
        </Notice>
      )}
      <div className="card stack">
        <div className="stack tight">
          <h2>{whenText(record)}</h2>
          <div className="inline">
            <StatusBadges record={record} />
            <span className="muted small">{t('appointment.minutes', { count })}</span>
          </div>
        </div>
        <Facts
          facts={[
            { label: t('appointment.clinician'), value: record.clinicianName },
            {
              label: t('appointment.facility'),
              value: [place?.name, place?.address, place?.phone].filter(Boolean).join('\n'),
            },
            { label: t('appointment.reason'), value: record.reason },
          ]}
        />
      </div>
      {can(person?.seat, 'recordVisits') && <AppointmentActions record={record} />}
      {person && <CalendarFile person={person} appointments={[record]} />}
    </>
  );
}
