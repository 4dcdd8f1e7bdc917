import { publishAvailability, withdrawAvailability } from '@kith/shared/appointments/availability';
import type { Availability } from '@kith/shared/appointments/entities';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { can } from '@kith/shared/model/permission';
import { dateIn } from '@kith/shared/model/zoned-time';
import { CalendarOff, CalendarRange, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, newId, save, saveOrSay } from '../../device/save.ts';
import type { Shown } from '../../device/use-records.ts';
import { Badge, UnsentBadge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import type { Attempt } from '../../ui/form.tsx';
import { listOf } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Page } from '../../ui/page.tsx';
import { Sheet } from '../../ui/sheet.tsx';
import { toast } from '../../ui/toast.tsx';
import { formatClockTime } from '../../ui/zoned-format.ts';
import { FacilityName } from '../facilities/facility-name.tsx';
import { usePeople } from '../people/use-people.ts';
import { mondayFirst, weekdayName } from '../reminders/words.ts';
import { HoursForm, useOwnHours } from './hours-form.tsx';

export const weekdaysText = (weekdays: number[]): string =>
  listOf(mondayFirst.filter((weekday) => weekdays.includes(weekday)).map(weekdayName));

function HoursRow({ hours, onOpen }: { hours: Shown<Availability>; onOpen(): void }): ReactNode {
  const { weekdays, opens, closes, facilityId, slotMinutes, timeZone, endsOn } = hours;
  const times = { opens: formatClockTime(opens), closes: formatClockTime(closes) };
  return (
    <Row
      picture={<Tile icon={CalendarRange} />}
      title={t('availability.week', { days: weekdaysText(weekdays), ...times })}
      badges={
        <>
          {endsOn && endsOn < dateIn(timeZone, new Date().toISOString()) && (
            <Badge tone="neutral" icon={CalendarOff}>
              {t('availability.ended')}
            </Badge>
          )}
          <UnsentBadge record={hours} />
        </>
      }
      detail={
        <>
          <FacilityName id={facilityId} /> · {t('appointment.minutes', { count: slotMinutes })}
        </>
      }
      onClick={onOpen}
    />
  );
}

function HoursSheet({ stored, onClose }: { stored: Availability | undefined; onClose(): void }): ReactNode {
  const [id] = useState(() => stored?.id ?? newId());
  async function publish(values: Values): Promise<Attempt> {
    const attempt = await save({ mutation: publishAvailability, args: { ...values, id } });
    if (attempt.ok) onClose();
    return attempt;
  }
  async function withdraw(hours: Availability): Promise<void> {
    if (!(await saveOrSay(call(withdrawAvailability, { id })))) return;
    onClose();
    const run = (): unknown => saveOrSay(call(publishAvailability, hours));
    toast(t('availability.withdrawn'), { label: t('action.undo'), run });
  }
  return (
    <Sheet title={t('availability.one')} onClose={onClose}>
      <HoursForm
        personId=""
        initial={stored ?? {}}
        submitLabel={t('availability.publish')}
        onSubmit={publish}
      >
        {stored && (
          <>
            <p className="muted small">{t('availability.bookedStand')}</p>
            <Button icon={CalendarOff} onClick={() => withdraw(stored)}>
              {t('availability.withdraw')}
            </Button>
          </>
        )}
      </HoursForm>
    </Sheet>
  );
}

export function HoursScreen(): ReactNode {
  const own = useOwnHours();
  const isClinician = usePeople()?.some(({ seat }) => can(seat, 'publishHours'));
  const [open, setOpen] = useState<{ stored?: Availability }>();
  const add = isClinician && (
    <Button kind="quiet" icon={Plus} onClick={() => setOpen({})}>
      {t('action.add')}
    </Button>
  );
  return (
    <Page title={t('availability.title')} back="/more" action={add}>
      <p className="muted">{t(isClinician === false ? 'refusal.onlyClinicians' : 'availability.about')}</p>
      {own?.length === 0 && isClinician && (
        <EmptyState icon={CalendarRange} title={t('availability.none')} text={t('availability.noneText')} />
      )}
      {own?.[0] && (
        <List>
          {own.toReversed().map((stored) => (
            <HoursRow key={stored.id} hours={stored} onOpen={() => setOpen({ stored })} />
          ))}
        </List>
      )}
      {open && <HoursSheet stored={open.stored} onClose={() => setOpen(undefined)} />}
    </Page>
  );
}
