import type { Availability } from '@kith/shared/appointments/entities';
import type { SlotChoice } from '@kith/shared/appointments/slots';
import { t } from '@kith/shared/messages/translate';
import { shortName } from '@kith/shared/people/entities';
import { CalendarOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { EmptyState } from '../../ui/empty-state.tsx';
import { SelectField } from '../../ui/field.tsx';
import { useFacilities } from '../facilities/use-facilities.ts';
import { usePerson } from '../people/use-people.ts';
import { type Choosing, FreeTimes } from './free-times.tsx';

const keyOf = ({ clinicianId, facilityId }: Omit<SlotChoice, 'startsAt'>): string => clinicianId + facilityId;

/** A clinician at a facility, a day and a free time. The team's own clinicians come first. */
export function SlotPicker(props: Choosing & { personId: string }): ReactNode {
  const { diary, personId, near, value, onChange } = props;
  const person = usePerson(personId);
  const facilities = useFacilities();
  const first = value ?? near;
  const [asked, setAsked] = useState(first && keyOf(first));
  const inTeam = ({ clinicianId }: Availability): boolean =>
    person?.team.some(({ userId }) => userId === clinicianId) ?? false;
  const labelOf = ({ clinicianName: clinician, facilityId }: Availability): string =>
    t('appointment.withAt', {
      clinician,
      facility: facilities?.find(({ id }) => id === facilityId)?.name ?? '',
    });

  const offers = [...new Map(diary.published.map((hours) => [keyOf(hours), hours])).values()].sort(
    (a, b) => Number(inTeam(b)) - Number(inTeam(a)) || labelOf(a).localeCompare(labelOf(b)),
  );
  const chosen = offers.find((hours) => keyOf(hours) === asked) ?? offers[0];
  if (!chosen)
    return (
      <EmptyState icon={CalendarOff} title={t('appointment.noHours')} text={t('appointment.noHoursText')} />
    );

  const outside = person && !inTeam(chosen) && { clinician: chosen.clinicianName, person: shortName(person) };
  return (
    <>
      <SelectField
        label={t('appointment.whoAndWhere')}
        hint={outside ? t('appointment.outsideTeam', outside) : undefined}
        options={offers.map((hours) => ({ value: keyOf(hours), label: labelOf(hours) }))}
        value={keyOf(chosen)}
        onChange={(key) => {
          setAsked(key);
          onChange(undefined);
        }}
      />
      <FreeTimes
        key={keyOf(chosen)}
        {...props}
        hours={diary.published.filter((hours) => keyOf(hours) === keyOf(chosen))}
      />
    </>
  );
}
