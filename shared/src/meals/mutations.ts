import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import type { Feature } from '../model/registry.ts';
import { defineVisitMutation, visitArg } from '../visits/in-visit.ts';
import { bandOf, totalOf } from './carbs.ts';
import { type Food, type Meal, meal, mealFields } from './entities.ts';

function derivedFrom(foods: Food[]): Pick<Meal, 'carbs' | 'band' | 'searchText'> {
  const total = totalOf(foods);
  return { carbs: total.grams, band: bandOf(total), searchText: foods.map(({ name }) => name).join('\n') };
}

export const recordMeal = defineVisitMutation({
  name: 'meal.record',
  args: z.object({ ...recordArgs, ...visitArg, ...mealFields, comment: z.nullish(mealFields.comment) }),
  permission: 'recordReadings',
  creates: meal,
  effect: (tx, args) =>
    tx.create(meal, { ...args, comment: args.comment ?? '', ...derivedFrom(args.foods), ...tx.stamp }),
});

const mealEditor = defineDeletingEditor('meal', {
  entity: meal,
  right: 'correctEntry',
  fields: mealFields,
  afterChange: (tx, { id, foods }) => tx.update(meal, id, derivedFrom(foods)),
});

export const meals: Feature = { entities: [meal], mutations: [recordMeal], editors: [mealEditor] };
