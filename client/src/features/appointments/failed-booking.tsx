import './appointments.css';
import { bookAppointment, cancelAppointment, moveAppointment } from '@kith/shared/appointments/mutations';
import { lostSlotCodes } from '@kith/shared/appointments/take-slot';
import { t } from '@kith/shared/messages/translate';
import { subjectOf } from '@kith/shared/model/dependencies';
import { CalendarX } from 'lucide-react';
import type { ReactNode } from 'react';
import { device } from '../../device/device.ts';
import { useOutbox } from '../../device/use-outbox.ts';
import type { Entry } from '../../outbox/entry.ts';
import type { Outbox } from '../../outbox/outbox.ts';
import { blockedEntries, discard } from '../../outbox/repair.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { reasonText } from '../sync/reason-text.ts';
import { OtherSlots } from './other-slots.tsx';

const failures: Record<string, 'book' | 'move' | 'cancel'> = {
  [bookAppointment.name]: 'book',
  [moveAppointment.name]: 'move',
  [cancelAppointment.name]: 'cancel',
};

const readRefused = (outbox: Outbox): Promise<Entry[]> => outbox.list('refused');

/**
 * Someone who believes in a booking that failed makes a journey for nothing, so this stays on every screen
 * until it is answered. It shows one at a time, to leave room for the screen itself.
 */
export function FailedBooking(): ReactNode {
  const refused = useOutbox(readRefused) ?? [];
  const entry = refused.find(({ name }) => Object.hasOwn(failures, name));
  const what = entry && failures[entry.name];
  if (!entry || !what) return null;

  const blocked = blockedEntries(refused);
  // What was done to a booking that never was goes with it.
  const going = refused.filter(
    (one) => one === entry || (blocked.has(one) && subjectOf(one.args) === subjectOf(entry.args)),
  );
  const drop = (
    <Button onClick={() => discard(device().outbox, going).catch(() => toast(t('failure.unexpected')))}>
      {t('appointment.failed.drop')}
    </Button>
  );
  const title = t(`appointment.failed.${what}`, {
    person: entry.personName ?? t('appointment.failed.someone'),
  });
  return (
    <div className="failed-booking">
      <Notice tone="warning" icon={CalendarX} role="alert" title={title}>
        <p>{blocked.has(entry) ? t('sync.blockedReason') : reasonText(entry)}</p>
        {lostSlotCodes.includes(entry.reason?.code ?? '') ? (
          <OtherSlots key={entry.id} entry={entry} title={title}>
            {drop}
          </OtherSlots>
        ) : (
          <div className="inline">
            <LinkButton to="/sync">{t('action.review')}</LinkButton>
            {!blocked.has(entry) && drop}
          </div>
        )}
      </Notice>
    </div>
  );
}
