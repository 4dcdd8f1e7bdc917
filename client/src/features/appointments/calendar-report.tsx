import { appointment } from '@kith/shared/appointments/entities';
import { t } from '@kith/shared/messages/translate';
import { dateIn } from '@kith/shared/model/zoned-time';
import type { Days } from '@kith/shared/reports/order';
import { type ReactNode, useState } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { Checkbox } from '../../ui/choices.tsx';
import { Section } from '../../ui/section.tsx';
import { useNow } from '../../ui/use-now.ts';
import type { CaredFor } from '../people/use-people.ts';
import { CalendarFile } from './calendar-file.tsx';

/** A report's days are mostly past, and a calendar is mostly wanted for what is to come. */
export function CalendarReport({ person, days }: { person: CaredFor; days: Days | undefined }): ReactNode {
  const all = useRecords(appointment, { where: { personId: person.id } });
  const [withUpcoming, setWithUpcoming] = useState(true);
  const now = new Date(useNow()).toISOString();
  if (!all?.length || !days) return null;
  const chosen = all.filter(({ startsAt }) => {
    const date = dateIn(person.timeZone, startsAt);
    return (date >= days.startsOn && date <= days.endsOn) || (withUpcoming && startsAt > now);
  });
  return (
    <Section title={t('calendar.title')}>
      <div className="card stack">
        <Checkbox label={t('calendar.withUpcoming')} checked={withUpcoming} onChange={setWithUpcoming} />
        {chosen.length > 0 ? (
          <CalendarFile person={person} appointments={chosen.toReversed()} />
        ) : (
          <p className="muted">{t('calendar.nothing')}</p>
        )}
      </div>
    </Section>
  );
}
