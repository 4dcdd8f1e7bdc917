import type { SlotChoice } from '@kith/shared/appointments/slots';
import { t } from '@kith/shared/messages/translate';
import { type ReactNode, useState } from 'react';
import { type Attempt, useSubmission } from '../../ui/form.tsx';
import { FormSheet } from '../../ui/form-sheet.tsx';
import { SlotPicker } from './slot-picker.tsx';
import { isFree, useDiary } from './use-diary.ts';

interface Props {
  title: string;
  action: string;
  personId: string;
  near: SlotChoice;
  onChoose(slot: SlotChoice): Promise<Attempt>;
  onClose(): void;
}

/** Chooses another slot for an appointment. */
export function SlotSheet({ personId, near, onChoose, ...sheet }: Props): ReactNode {
  const diary = useDiary();
  const submission = useSubmission();
  const [slot, setSlot] = useState<SlotChoice>();
  async function submit(): Promise<Attempt> {
    if (!diary || !slot || !isFree(diary, slot)) return { ok: false, failure: t('appointment.chooseTime') };
    const attempt = await onChoose(slot);
    if (attempt.ok) sheet.onClose();
    return attempt;
  }
  return (
    <FormSheet {...sheet} submission={submission} onSubmit={submit}>
      {diary && <SlotPicker {...{ diary, personId, near }} value={slot} onChange={setSlot} />}
    </FormSheet>
  );
}
