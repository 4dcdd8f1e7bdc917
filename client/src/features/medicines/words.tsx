import type { Medicine, Schedule } from '@kith/shared/medicines/entities';
import { slotInstant } from '@kith/shared/medicines/schedule';
import { t } from '@kith/shared/messages/translate';
import { Ban, Check, CircleHelp, Clock, Hourglass, SkipForward } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { listOf } from '../../ui/format.ts';
import { formatClockTime, momentOn } from '../../ui/zoned-format.ts';
import { usePerson } from '../people/use-people.ts';

export const withDose = ({ name, dose }: Pick<Medicine, 'name' | 'dose'>): string =>
  t('medicine.withDose', { name, dose });

export function scheduleText(schedule: Schedule): string {
  if (schedule.kind === 'times')
    return t('medicine.atTimes', { times: listOf(schedule.times.map(formatClockTime)) });
  if (schedule.kind === 'interval') return t('medicine.atInterval', { count: schedule.everyHours });
  return t('medicine.asNeeded', { count: schedule.leastGapHours });
}

/** An entry on the sync page can outlast its person's record on this device. */
const useZone = (personId: string): string =>
  usePerson(personId)?.timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone;

export function ScheduleInFull({ schedule, personId }: { schedule: Schedule; personId: string }): ReactNode {
  const timeZone = useZone(personId);
  if (schedule.kind !== 'interval') return scheduleText(schedule);
  return t('medicine.atIntervalFrom', {
    interval: scheduleText(schedule),
    when: momentOn(timeZone, schedule.firstAt),
  });
}

export function SlotTime({ slot, personId }: { slot: string; personId: string }): ReactNode {
  const timeZone = useZone(personId);
  return momentOn(timeZone, slotInstant(slot, timeZone));
}

/** In full, since a template would put every message that begins with `dose.` in the first script. */
const labels = {
  given: 'dose.given',
  skipped: 'dose.skipped',
  refused: 'dose.refused',
  due: 'dose.due',
  unrecorded: 'dose.unrecorded',
  tooSoon: 'dose.tooSoon',
} as const;

const looks = {
  given: { tone: 'good', icon: Check },
  skipped: { tone: 'neutral', icon: SkipForward },
  refused: { tone: 'caution', icon: Ban },
  due: { tone: 'accent', icon: Clock },
  unrecorded: { tone: 'caution', icon: CircleHelp },
  tooSoon: { tone: 'warning', icon: Hourglass },
} as const;

export function DoseBadge({ state }: { state: keyof typeof looks }): ReactNode {
  return <Badge {...looks[state]}>{t(labels[state])}</Badge>;
}
