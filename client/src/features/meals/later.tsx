import { recordMeal } from '@kith/shared/meals/mutations';
import type { ReactNode } from 'react';
import { formatMoment } from '../../ui/format.ts';
import { draftFiles } from '../attachments/draft-files.tsx';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type Later } from '../feature.ts';
import { mealOutline } from './feature.tsx';
import { MealDetail } from './meal-detail.tsx';
import { MealForm } from './meal-form.tsx';
import { foodLines } from './words.tsx';

const kind = defineKind({
  ...mealOutline,
  fields: {
    foods: { label: 'meal.foods', show: foodLines },
    eatenAt: { label: 'meal.eatenAt', show: formatMoment },
    comment: { label: 'meal.comment' },
  },
  Detail: MealDetail,
  Form: MealForm,
});

const NewMeal = (): ReactNode => (
  <NewEntryScreen
    title="meal.new"
    mutation={recordMeal}
    right="recordReadings"
    Form={MealForm}
    files={draftFiles}
  />
);

export const meals: Later = {
  kinds: [kind],
  screens: [{ path: '/meals/new', component: NewMeal, withoutHistory: true }],
};
