import { type Appointment, markedStatuses } from '@kith/shared/appointments/entities';
import { cancelAppointment, moveAppointment } from '@kith/shared/appointments/mutations';
import { mayCancel, mayMove } from '@kith/shared/appointments/statuses';
import { t } from '@kith/shared/messages/translate';
import { dateIn } from '@kith/shared/model/zoned-time';
import { CalendarClock, CalendarX } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, save, saveOrSay } from '../../device/save.ts';
import { Button } from '../../ui/button.tsx';
import { ChooseOne } from '../../ui/choices.tsx';
import { Confirm } from '../../ui/sheet.tsx';
import { useNow } from '../../ui/use-now.ts';
import { SlotSheet } from './slot-sheet.tsx';
import { StartVisit } from './start-visit.tsx';
import { about, marking } from './steps.tsx';
import { statusText } from './words.tsx';

export function AppointmentActions({ record }: { record: Appointment }): ReactNode {
  // A change starts from what was on screen when it began, whatever arrives meanwhile.
  const [open, setOpen] = useState<{ sheet: 'move' | 'cancel'; seen: Appointment }>();
  const close = (): void => setOpen(undefined);
  const { status, personId, timeZone, startsAt } = record;
  const again = status === 'cancelled';
  const today = dateIn(timeZone, new Date(useNow()).toISOString());
  // Before its day, there is no attendance to mark.
  const attending = !again && (status !== 'booked' || dateIn(timeZone, startsAt) <= today);
  return (
    <>
      <div className="actions">
        {attending && <StartVisit record={record} />}
        {mayMove(status) && (
          <Button icon={CalendarClock} onClick={() => setOpen({ sheet: 'move', seen: record })}>
            {t(again ? 'appointment.bookAgain' : 'appointment.move')}
          </Button>
        )}
        {mayCancel(status) && (
          <Button icon={CalendarX} onClick={() => setOpen({ sheet: 'cancel', seen: record })}>
            {t('appointment.cancel')}
          </Button>
        )}
      </div>
      {attending && (
        <ChooseOne
          label={t('appointment.status')}
          options={markedStatuses.map((value) => ({ value, label: statusText(value) }))}
          value={status}
          onChange={(wanted) => saveOrSay(marking(record, wanted))}
        />
      )}
      {open?.sheet === 'move' && (
        <SlotSheet
          title={t(again ? 'appointment.bookAgain' : 'appointment.moveTitle')}
          action={t(again ? 'appointment.book' : 'appointment.move')}
          personId={personId}
          near={open.seen}
          onChoose={(slot) => save(call(moveAppointment, { ...about(open.seen), ...slot }))}
          onClose={close}
        />
      )}
      {open?.sheet === 'cancel' && (
        <Confirm
          title={t('appointment.cancelTitle')}
          text={t('appointment.cancelText')}
          action={t('appointment.cancel')}
          dismiss={t('appointment.keep')}
          onConfirm={() => saveOrSay(call(cancelAppointment, about(open.seen)))}
          onClose={close}
        />
      )}
    </>
  );
}
