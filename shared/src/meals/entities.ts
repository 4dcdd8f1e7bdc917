import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { decimal, id, instant, longText, name, stamp } from '../model/fields.ts';

export const foodLimit = 20;
export const portionUnits = ['serving', 'piece', 'slice', 'bowl', 'cup', 'tablespoon', 'g', 'ml'] as const;
const carbBands = ['low', 'medium', 'high'] as const;
export type CarbBand = (typeof carbBands)[number];

export const food = z.object({
  name,
  portion: decimal(0.1, 5_000),
  unit: z.enum(portionUnits),
  /** Grams of carbohydrate in this portion. Null is unknown, which is not zero. */
  carbs: z.nullable(decimal(0, 1_000)),
});
export type Food = z.output<typeof food>;

export const mealFields = {
  foods: z.array(food).check(z.minLength(1), z.maxLength(foodLimit)),
  eatenAt: instant,
  comment: longText,
};

export const meal = defineEntity({
  name: 'meal',
  scope: 'person',
  seenBy: 'readRecord',
  timeField: 'eatenAt',
  timeIsTyped: true,
  schema: z.object({
    id,
    personId: id,
    ...mealFields,
    /** The total of the figures that are known, and null if none is. */
    carbs: z.nullable(z.number()),
    band: z.nullable(z.enum(carbBands)),
    /** The foods' names, for the timeline's search. */
    searchText: z.string(),
    ...stamp,
  }),
});
export type Meal = RowOf<typeof meal>;
