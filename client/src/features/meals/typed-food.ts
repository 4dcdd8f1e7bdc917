import { scaleCarbs } from '@kith/shared/meals/carbs';
import type { Food } from '@kith/shared/meals/entities';
import { foodKey } from '@kith/shared/meals/suggest';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { typedNumber } from '@kith/shared/model/typed-number';

export interface TypedFood {
  name: string;
  portion: string;
  unit: Food['unit'];
  /** The user's own figure, even if they emptied it. While there is none, the figure follows `past`. */
  ownCarbs?: string;
  /** The suggestion that was chosen. */
  past?: Food;
}

export const blankFood: TypedFood = { name: '', portion: '1', unit: 'serving' };

export const toTyped = ({ name, portion, unit, carbs }: Food): TypedFood => ({
  name,
  portion: withDecimalMark(portion),
  unit,
  ownCarbs: withDecimalMark(carbs),
});

export function carbsText({ ownCarbs, past, portion, unit }: TypedFood): string {
  return ownCarbs ?? withDecimalMark(past && scaleCarbs(past, typedNumber(portion) ?? 0, unit));
}

export const fromTyped = (typed: TypedFood): Food => ({
  name: typed.name,
  portion: typedNumber(typed.portion) ?? Number.NaN,
  unit: typed.unit,
  carbs: typedNumber(carbsText(typed)) ?? null,
});

export const isUntouched = (typed: TypedFood): boolean =>
  typed.name.trim() === '' && carbsText(typed) === '' && typed.portion === blankFood.portion;

/** A figure that the user has typed stays, with the portion that it was typed for. */
export function choose(typed: TypedFood, past: Food): TypedFood {
  if (typed.ownCarbs) return { ...typed, name: past.name, past };
  return { name: past.name, portion: withDecimalMark(past.portion), unit: past.unit, past };
}

/** Another food must not inherit the chosen one's carbohydrate. */
export function rename(typed: TypedFood, name: string): TypedFood {
  const same = typed.past && foodKey(typed.past.name) === foodKey(name);
  return { ...typed, name, past: same ? typed.past : undefined };
}
