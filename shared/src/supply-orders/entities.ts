import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { date, decimal, id, longText, name, stamp } from '../model/fields.ts';

export const largestAmount = 100_000_000;

/** `amount` is what was paid, in whatever money the household uses. */
export const supplyOrderFields = {
  seller: name,
  orderedOn: date,
  amount: z.nullable(decimal(0, largestAmount)),
  notes: longText,
};

export const supplyOrder = defineEntity({
  name: 'supplyOrder',
  scope: 'person',
  seenBy: 'readHousehold',
  timeField: 'savedAt',
  schema: z.object({ id, personId: id, ...supplyOrderFields, ...stamp }),
});
export type SupplyOrder = RowOf<typeof supplyOrder>;
