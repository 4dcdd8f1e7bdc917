import { writeCalendar } from '@kith/shared/appointments/calendar';
import type { Appointment } from '@kith/shared/appointments/entities';
import { t } from '@kith/shared/messages/translate';
import { dateIn } from '@kith/shared/model/zoned-time';
import { type Person, shortName } from '@kith/shared/people/entities';
import { fileNameOf } from '@kith/shared/reports/file-name';
import { CalendarPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Shown } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { useFacilities } from '../facilities/use-facilities.ts';
import { ReadyFile } from '../reports/ready-file.tsx';
import { isUnconfirmed } from './words.tsx';

interface Props {
  person: Person;
  /** At least one. */
  appointments: Shown<Appointment>[];
}

/** A button, and then the file, for as long as the appointments stay as they were. */
export function CalendarFile({ person, appointments }: Props): ReactNode {
  const facilities = useFacilities();
  const [made, setMade] = useState<{ file: File; of: string }>();
  const of = JSON.stringify(appointments);

  function make(): void {
    const events = appointments.map((appointment) => {
      const at = facilities?.find(({ id }) => id === appointment.facilityId);
      const place = [at?.name, at?.address].filter(Boolean).join(', ');
      return { appointment, personName: shortName(person), place, tentative: isUnconfirmed(appointment) };
    });
    const dates = appointments.map(({ timeZone, startsAt }) => dateIn(timeZone, startsAt)).sort();
    const name = fileNameOf({
      kind: 'calendar',
      person,
      startsOn: dates[0] ?? '',
      endsOn: dates.at(-1) ?? '',
    });
    const text = writeCalendar(events, new Date().toISOString());
    setMade({ file: new File([text], name, { type: 'text/calendar' }), of });
  }

  if (made?.of !== of)
    return (
      <Button icon={CalendarPlus} onClick={make}>
        {t('calendar.make')}
      </Button>
    );
  return (
    <ReadyFile file={made.file}>
      <p className="muted small">{t('calendar.about')}</p>
    </ReadyFile>
  );
}
