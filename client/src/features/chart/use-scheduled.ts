import type { ChartEntry } from '@kith/shared/chart/entities';
import { sameWords } from '@kith/shared/chart/same-item';
import { type Medicine, medicine } from '@kith/shared/medicines/entities';
import { isOver } from '@kith/shared/medicines/schedule';
import { dateIn } from '@kith/shared/model/zoned-time';
import type { Person } from '@kith/shared/people/entities';
import { useRecords } from '../../device/use-records.ts';
import { useNow } from '../../ui/use-now.ts';

/** The medicines whose doses are logged, apart from those that are over. */
export function useScheduled({ id: personId, timeZone }: Person): Medicine[] | undefined {
  const today = dateIn(timeZone, new Date(useNow(60_000)).toISOString());
  return useRecords(medicine, { where: { personId } })
    ?.filter((one) => !isOver(one, today))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** A noted medicine and a scheduled one are the same if they have the same name. */
export const scheduleOf = ({ kind, item }: ChartEntry, scheduled: Medicine[]): Medicine | undefined =>
  kind === 'medicine' ? scheduled.find(({ name }) => sameWords(name, item.label)) : undefined;
