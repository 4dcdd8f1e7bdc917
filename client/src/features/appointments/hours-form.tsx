import { clash } from '@kith/shared/appointments/availability';
import { type Availability, appointmentLimits, availability } from '@kith/shared/appointments/entities';
import { t } from '@kith/shared/messages/translate';
import { typedNumber } from '@kith/shared/model/typed-number';
import type { Problem } from '@kith/shared/model/validate';
import { type ReactNode, useState } from 'react';
import { device } from '../../device/device.ts';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { ChooseMany } from '../../ui/choices.tsx';
import { NumberField, SelectField, TextField } from '../../ui/field.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import { FacilityField } from '../facilities/facility-field.tsx';
import { useFacilities } from '../facilities/use-facilities.ts';
import type { FormProps } from '../feature.ts';
import { zoneOptions } from '../people/profile-form.tsx';
import { mondayFirst, weekdayName } from '../reminders/words.ts';
import { DaysOffField, withDay } from './days-off-field.tsx';

export const useOwnHours = (): Shown<Availability>[] | undefined =>
  useRecords(availability, { where: { clinicianId: device().account.id, withdrawnAt: null } });

export function HoursForm(props: FormProps<Availability>): ReactNode {
  const { initial } = props;
  const facilities = useFacilities()?.filter(({ closed }) => !closed) ?? [];
  const own = useOwnHours() ?? [];
  const [dayOff, setDayOff] = useState('');
  const form = useEntryForm(props, {
    facilityId: initial.facilityId ?? (facilities.length === 1 ? facilities[0]?.id : null) ?? null,
    timeZone: initial.timeZone ?? '',
    weekdays: (initial.weekdays ?? [1, 2, 3, 4, 5]).map(String),
    opens: initial.opens ?? '09:00',
    closes: initial.closes ?? '12:00',
    slotMinutes: String(initial.slotMinutes ?? 20),
    startsOn: initial.startsOn ?? '',
    endsOn: initial.endsOn ?? '',
    daysOff: initial.daysOff ?? [],
  });
  const { values, field } = form;
  const place = facilities.find(({ id }) => id === values.facilityId);
  const hours = {
    ...values,
    timeZone: values.timeZone || (place?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone),
    weekdays: values.weekdays.map(Number),
    slotMinutes: typedNumber(values.slotMinutes),
    startsOn: values.startsOn || null,
    endsOn: values.endsOn || null,
    daysOff: withDay(values.daysOff, dayOff),
  };

  function problems(): Problem[] {
    const others = own.filter(({ id }) => id !== initial.id);
    if (!place) return [{ path: 'facilityId', message: t('availability.chooseFacility') }];
    if (others.some((other) => clash(hours, other)))
      return [{ path: 'opens', message: t('refusal.hoursOverlap') }];
    return others.length < appointmentLimits.availabilities
      ? []
      : [{ path: '', message: t('refusal.tooManyHours') }];
  }
  return (
    <EntryForm form={form} problems={problems} toValues={() => hours}>
      <FacilityField
        {...field('facilityId')}
        onChange={(facilityId) => form.set({ facilityId, timeZone: '' })}
      />
      <ChooseMany
        label={t('availability.weekdays')}
        options={mondayFirst.map((weekday) => ({ value: String(weekday), label: weekdayName(weekday) }))}
        values={values.weekdays}
        onChange={field('weekdays').onChange}
      />
      <div className="halves">
        <TextField type="time" label={t('availability.opens')} {...field('opens')} />
        <TextField type="time" label={t('availability.closes')} {...field('closes')} />
      </div>
      <NumberField whole label={t('availability.slotMinutes')} {...field('slotMinutes')} />
      <SelectField
        label={t('availability.timeZone')}
        options={zoneOptions(hours.timeZone)}
        {...field('timeZone')}
        value={hours.timeZone}
      />
      <details open={Boolean(initial.startsOn || initial.endsOn || initial.daysOff?.length)}>
        <summary>{t('availability.dates')}</summary>
        <div className="stack">
          <TextField type="date" label={t('availability.startsOn')} {...field('startsOn')} />
          <TextField type="date" label={t('availability.endsOn')} {...field('endsOn')} />
          <DaysOffField {...field('daysOff')} typed={dayOff} onType={setDayOff} />
        </div>
      </details>
      {props.children}
    </EntryForm>
  );
}
