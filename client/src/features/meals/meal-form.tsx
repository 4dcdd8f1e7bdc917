import './meals.css';
import { totalOf } from '@kith/shared/meals/carbs';
import { foodLimit, type Meal, meal } from '@kith/shared/meals/entities';
import { foodKey, pastFoods } from '@kith/shared/meals/suggest';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { Plus, X } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { TextArea } from '../../ui/field.tsx';
import { pastTimeProblems, TimeField } from '../../ui/time-field.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import type { FormProps } from '../feature.ts';
import { useHistoryHidden } from '../sync/history-hidden.tsx';
import { FoodFields } from './food-fields.tsx';
import { blankFood, fromTyped, isUntouched, toTyped } from './typed-food.ts';
import { BandBadge, totalText } from './words.tsx';

const mealsRemembered = 500;

export function MealForm(props: FormProps<Meal>): ReactNode {
  const { initial, personId } = props;
  const form = useEntryForm(props, {
    foods: initial.foods?.map(toTyped) ?? [blankFood],
    eatenAt: initial.eatenAt ?? new Date().toISOString(),
    comment: initial.comment ?? '',
  });
  const { values, field, set, submission } = form;
  const { foods, eatenAt } = values;
  const meals = useRecords(meal, { where: { personId }, limit: mealsRemembered });
  const hidden = useHistoryHidden();
  const past = useMemo(() => (meals && !hidden ? pastFoods(meals) : []), [meals, hidden]);

  // A last food that was added and left empty is no reason to refuse the meal.
  const given = foods
    .slice(0, Math.max(1, foods.findLastIndex((food) => !isUntouched(food)) + 1))
    .map(fromTyped);
  const figures = given.map(({ carbs }) => ({ carbs: Number.isNaN(carbs) ? null : carbs }));
  const inMeal = new Set(
    foods.filter((food) => food.past || food.ownCarbs !== undefined).map(({ name }) => foodKey(name)),
  );
  const unused = past.filter(({ name }) => !inMeal.has(foodKey(name)));

  return (
    <EntryForm
      form={form}
      problems={() => (eatenAt === initial.eatenAt ? [] : pastTimeProblems('eatenAt', eatenAt))}
      toValues={() => ({ ...values, foods: given })}
    >
      {[...foods.entries()].map(([place, food]) => (
        <fieldset key={place} className="card stack" aria-label={t('meal.foodNumber', { number: place + 1 })}>
          {foods.length > 1 && (
            <div className="spread food-head">
              <span className="muted small">{t('meal.foodNumber', { number: place + 1 })}</span>
              <IconButton
                icon={X}
                label={t('meal.removeFood', { number: place + 1 })}
                onClick={() => set({ foods: foods.toSpliced(place, 1) })}
              />
            </div>
          )}
          <FoodFields
            value={food}
            past={unused}
            autoFocus={food.name === '' && place === foods.length - 1}
            onChange={(typed) => set({ foods: foods.with(place, typed) })}
            problem={(part) => submission.problem(`foods.${place}.${part}`)}
          />
        </fieldset>
      ))}
      {foods.length < foodLimit && (
        <Button icon={Plus} onClick={() => set({ foods: [...foods, blankFood] })}>
          {t('meal.addFood')}
        </Button>
      )}
      <p className="spread" role="status">
        <strong>{totalText(totalOf(figures))}</strong>
        <BandBadge foods={figures} />
      </p>
      <TimeField label={t('meal.eatenAt')} {...field('eatenAt')} />
      <TextArea label={t('meal.comment')} limit={textLimits.long} {...field('comment')} />
      {props.children}
    </EntryForm>
  );
}
