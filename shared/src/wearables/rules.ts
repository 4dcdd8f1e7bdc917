import * as z from 'zod/mini';
import { chosenPeople } from '../manage/api-keys.ts';
import { t } from '../messages/translate.ts';
import { decimal, id, line, name, wholeNumber } from '../model/fields.ts';

export const comparisons = ['above', 'atLeast', 'below', 'atMost'] as const;
export const actions = ['checkIn', 'alert'] as const;
const longestCoolDownMinutes = 30 * 24 * 60;

/** Whatever the sending program calls it. */
export const metric = z
  .string()
  .check(z.regex(/^[A-Za-z][\w.:-]{0,99}$/, { error: () => t('invalid.metric') }));

export const measure = decimal(-1e12, 1e12);

export const condition = {
  metric,
  unit: line,
  comparison: z.enum(comparisons),
  threshold: measure,
  action: z.enum(actions),
};

export const rule = z
  .object({
    id,
    name,
    ...condition,
    questionnaireId: z.nullable(id),
    coolDownMinutes: wholeNumber(1, longestCoolDownMinutes),
    personIds: chosenPeople,
    paused: z.boolean(),
  })
  .check(
    z.refine(({ action, questionnaireId }) => (action === 'checkIn') === (questionnaireId !== null), {
      path: ['questionnaireId'],
      error: () => t('invalid.ruleQuestionnaire'),
    }),
  );
export type Rule = z.output<typeof rule>;
