import './appointments.css';
import { appointment, availability } from '@kith/shared/appointments/entities';
import type { Facility } from '@kith/shared/facilities/entities';
import { t } from '@kith/shared/messages/translate';
import { date as dateSchema } from '@kith/shared/model/fields';
import { addDays, dateIn } from '@kith/shared/model/zoned-time';
import { Building2, ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import { device } from '../../device/device.ts';
import { useKept } from '../../device/use-kept.ts';
import { useRecords } from '../../device/use-records.ts';
import { IconButton, LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { TextField } from '../../ui/field.tsx';
import { Page } from '../../ui/page.tsx';
import { Section } from '../../ui/section.tsx';
import { useNow } from '../../ui/use-now.ts';
import { FacilityField } from '../facilities/facility-field.tsx';
import { useFacilities } from '../facilities/use-facilities.ts';
import { DayList } from './day-list.tsx';
import { hoursPath } from './paths.ts';
import { dateText } from './words.tsx';

/** The date is in the address, so that Back from an appointment returns to it. */
function Day({ place }: { place: Facility }): ReactNode {
  const [params, setParams] = useSearchParams();
  const today = dateIn(place.timeZone, new Date(useNow()).toISOString());
  const date = dateSchema.safeParse(params.get('date')).data ?? today;
  // A date that is half typed is not one yet.
  const [typed, setTyped] = useState<string>();
  function turnTo(text: string): void {
    const whole = dateSchema.safeParse(text).success;
    setTyped(whole ? undefined : text);
    if (whole) setParams({ date: text }, { replace: true });
  }
  return (
    <>
      <div className="day-picker">
        <IconButton
          icon={ChevronLeft}
          label={t('dayList.previous')}
          onClick={() => turnTo(addDays(date, -1))}
        />
        <TextField type="date" label={t('dayList.date')} hideLabel value={typed ?? date} onChange={turnTo} />
        <IconButton icon={ChevronRight} label={t('dayList.next')} onClick={() => turnTo(addDays(date, 1))} />
      </div>
      <Section title={dateText(date)}>
        <DayList place={place} date={date} />
      </Section>
    </>
  );
}

export function DayScreen(): ReactNode {
  const facilities = useFacilities();
  const [chosen, choose] = useKept<string | null>('dayList.facility');
  const own = useRecords(availability, { where: { clinicianId: device().account.id, withdrawnAt: null } });
  const latest = useRecords(appointment, { limit: 1 });
  const likely = [chosen, own?.[0]?.facilityId, latest?.[0]?.facilityId, facilities?.[0]?.id];
  const [place] = own && latest ? likely.flatMap((id) => facilities?.find((one) => one.id === id) ?? []) : [];
  const hours = own?.[0] && (
    <LinkButton kind="quiet" to={hoursPath}>
      {t('availability.title')}
    </LinkButton>
  );
  return (
    <Page title={t('dayList.title')} back="/more" action={hours}>
      {facilities?.length === 0 && (
        <EmptyState icon={Building2} title={t('dayList.noFacilities')} text={t('dayList.noFacilitiesText')} />
      )}
      {place && <FacilityField value={place.id} onChange={choose} />}
      {place && <Day place={place} />}
    </Page>
  );
}
