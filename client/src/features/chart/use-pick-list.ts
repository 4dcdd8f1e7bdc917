import type { ChartKind } from '@kith/shared/chart/entities';
import { favourite, type PickListItem, pickListItem } from '@kith/shared/pick-lists/entities';
import { useRecords } from '../../device/use-records.ts';

export interface PickList {
  items: PickListItem[];
  favourites: Set<string>;
}

export function usePickList(list: ChartKind): PickList | undefined {
  const items = useRecords(pickListItem, { where: { list } });
  const own = useRecords(favourite);
  return items && own && { items, favourites: new Set(own.map(({ pickListItemId }) => pickListItemId)) };
}
