import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { date, id, longText, name, stamp } from '../model/fields.ts';

export const chartKinds = ['allergy', 'symptom', 'diagnosis', 'medicine'] as const;
export type ChartKind = (typeof chartKinds)[number];

export const chartStatuses = ['active', 'resolved'] as const;

export const chartFields = {
  /**
   * A copy, so that it outlasts any change to the pick-list. It is one field, so that two people's
   * changes never merge into one's words with the other's code.
   */
  item: z.object({ label: name, coding: z.nullable(z.object({ system: name, code: name })) }),
  status: z.enum(chartStatuses),
  since: z.nullable(date),
  notes: longText,
};

export const chartEntry = defineEntity({
  name: 'chartEntry',
  scope: 'person',
  seenBy: 'readRecord',
  timeField: 'savedAt',
  standing: { status: 'active' },
  schema: z.object({
    id,
    personId: id,
    kind: z.enum(chartKinds),
    ...chartFields,
    searchText: z.string(),
    ...stamp,
  }),
});
export type ChartEntry = RowOf<typeof chartEntry>;
export type ChartItem = ChartEntry['item'];
