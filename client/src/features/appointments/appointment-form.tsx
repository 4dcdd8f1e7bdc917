import type { Appointment } from '@kith/shared/appointments/entities';
import type { SlotChoice } from '@kith/shared/appointments/slots';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import type { Problem } from '@kith/shared/model/validate';
import type { ReactNode } from 'react';
import { TextField } from '../../ui/field.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import type { FormProps } from '../feature.ts';
import { SlotPicker } from './slot-picker.tsx';
import { isFree, useDiary } from './use-diary.ts';

/** A stored appointment's time is changed by moving it, so its form has the reason alone. */
export function AppointmentForm(props: FormProps<Appointment>): ReactNode {
  const { clinicianId, facilityId, startsAt, status, reason = '' } = props.initial;
  const asked = clinicianId && facilityId && startsAt ? { clinicianId, facilityId, startsAt } : undefined;
  const form = useEntryForm<{ reason: string; slot: SlotChoice | undefined }>(props, { reason, slot: asked });
  const { slot, ...rest } = form.values;
  const diary = useDiary();
  if (!diary) return null;

  const booking = status === undefined;
  const problems = (): Problem[] =>
    !booking || (slot && isFree(diary, slot)) ? [] : [{ path: 'slot', message: t('appointment.chooseTime') }];
  const picker = <SlotPicker diary={diary} personId={props.personId} {...form.field('slot')} />;
  if (booking && diary.published.length === 0) return picker;
  return (
    <EntryForm form={form} problems={problems} toValues={() => (booking ? { ...slot, ...rest } : rest)}>
      {booking && picker}
      <TextField
        label={t('appointment.reason')}
        hint={t('appointment.reasonHint')}
        limit={textLimits.line}
        {...form.field('reason')}
      />
    </EntryForm>
  );
}
