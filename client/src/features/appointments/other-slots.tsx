import { bookAppointment } from '@kith/shared/appointments/mutations';
import { choiceOf, type SlotChoice, slotsInstead } from '@kith/shared/appointments/slots';
import { t } from '@kith/shared/messages/translate';
import { type ReactNode, useState } from 'react';
import { device } from '../../device/device.ts';
import { newId } from '../../device/save.ts';
import type { Entry } from '../../outbox/entry.ts';
import { resend } from '../../outbox/repair.ts';
import { Button } from '../../ui/button.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { useFacility } from '../facilities/use-facilities.ts';
import { SlotSheet } from './slot-sheet.tsx';
import { useDiary } from './use-diary.ts';
import { whenText } from './words.tsx';

const offered = 3;

interface Props {
  /** A booking or a move that lost its slot. Both name a person and a slot in the same way. */
  entry: Entry;
  title: string;
  children: ReactNode;
}

/** One tap sends the same entry again for another slot, so the appointment keeps its id and its reason. */
export function OtherSlots({ entry, title, children }: Props): ReactNode {
  const wanted = bookAppointment.args.parse(entry.args);
  const diary = useDiary();
  const timeZone = useFacility(wanted.facilityId)?.timeZone;
  const [choosing, setChoosing] = useState(false);
  if (!diary) return null;
  const slots = slotsInstead(diary.published, diary.taken, wanted, diary.now, offered);

  async function take(slot: SlotChoice): Promise<Attempt> {
    await resend(device().outbox, entry, newId, Object.assign({}, entry.args, choiceOf(slot)));
    void device().send();
    return { ok: true };
  }
  return (
    <>
      {timeZone && <p>{t('appointment.failed.asked', { when: whenText({ ...wanted, timeZone }) })}</p>}
      <p>{t(slots.length > 0 ? 'appointment.failed.offer' : 'appointment.failed.noOffer')}</p>
      <div className="actions">
        {slots.map((slot) => (
          <Button
            key={slot.clinicianId + slot.startsAt}
            kind="primary"
            onClick={() =>
              take(slot).then(
                () => toast(t('appointment.failed.sent', { when: whenText(slot) })),
                () => toast(t('failure.notSaved')),
              )
            }
          >
            {slot.clinicianId === wanted.clinicianId
              ? whenText(slot)
              : t('appointment.failed.withOther', { when: whenText(slot), clinician: slot.clinicianName })}
          </Button>
        ))}
      </div>
      <div className="actions">
        <Button onClick={() => setChoosing(true)}>{t('appointment.failed.otherTimes')}</Button>
        {children}
      </div>
      {choosing && (
        <SlotSheet
          title={title}
          action={t('appointment.book')}
          personId={wanted.personId}
          near={wanted}
          onChoose={take}
          onClose={() => setChoosing(false)}
        />
      )}
    </>
  );
}
