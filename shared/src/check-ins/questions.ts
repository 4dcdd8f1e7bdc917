import * as z from 'zod/mini';
import { t } from '../messages/translate.ts';
import { decimal, filled, line, longText, name, wholeNumber } from '../model/fields.ts';

export const limits = {
  questions: 100,
  options: 30,
  text: 1_000,
  points: 1_000,
  scale: 10,
  number: 1e9,
  plans: 50,
  versions: 1e6,
};

/** A name for programs. It stays the same from one version to the next, whatever the wording. */
export const key = z.string().check(z.regex(/^[a-z][\w-]{0,39}$/, { error: () => t('checkIn.invalid.key') }));

export const sentence = longText.check(z.maxLength(limits.text), filled);
const points = wholeNumber(-limits.points, limits.points);
const amount = decimal(-limits.number, limits.number);

/** A test of the answer to an earlier question. It fails where that one has no answer. */
const condition = z.discriminatedUnion('is', [
  z.object({ question: key, is: z.enum(['answered', 'yes', 'no']) }),
  z.object({ question: key, is: z.enum(['atLeast', 'atMost']), value: amount }),
  z.object({
    question: key,
    is: z.literal('anyOf'),
    options: z.array(key).check(z.minLength(1), z.maxLength(limits.options)),
  }),
]);
export type Condition = z.output<typeof condition>;

const option = z.object({ key, label: name, points });
export type Option = z.output<typeof option>;

const common = { key, text: sentence, required: z.boolean(), askIf: z.nullable(condition) };
const options = z.array(option).check(z.minLength(2), z.maxLength(limits.options));

export const question = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('choice'), ...common, options }),
  z.object({ kind: z.literal('multipleChoice'), ...common, options }),
  z.object({
    kind: z.literal('scale'),
    ...common,
    min: wholeNumber(0, 1),
    max: wholeNumber(2, limits.scale),
    minLabel: line,
    maxLabel: line,
    /** Whether the answer adds to the score as it is, or counted from the other end. */
    scoring: z.enum(['none', 'value', 'reversed']),
  }),
  z.object({
    kind: z.literal('number'),
    ...common,
    min: amount,
    max: amount,
    whole: z.boolean(),
    unit: line,
  }),
  z.object({ kind: z.literal('text'), ...common }),
  z.object({ kind: z.literal('yesNo'), ...common, yesPoints: points, noPoints: points }),
  z.object({ kind: z.literal('date'), ...common }),
]);
export type Question = z.output<typeof question>;
export type QuestionKind = Question['kind'];
export const questionKinds: QuestionKind[] = [
  'choice',
  'multipleChoice',
  'scale',
  'number',
  'text',
  'yesNo',
  'date',
];

/** An option's key, several of them, a number, a text, a date (`YYYY-MM-DD`), or yes or no. */
const answer = z.union([longText, z.number(), z.boolean(), z.array(line).check(z.maxLength(limits.options))]);
export type Answer = z.output<typeof answer>;

/** A refusal names the key at fault, so only keys that are safe to repeat get that far. */
const plainlyKeyed = z.record(z.string(), z.unknown()).check(
  z.refine((given) => Object.keys(given).length <= limits.questions, {
    error: () => t('invalid.tooMany', { max: limits.questions }),
  }),
  z.refine((given) => Object.keys(given).every((one) => /^[\w .-]{1,60}$/.test(one)), {
    error: () => t('checkIn.invalid.unknownQuestion'),
  }),
);

/** By question. Null is a question that was passed over, which is not stored. */
export const answers = z.pipe(plainlyKeyed, z.record(z.string(), z.nullable(answer)));
export type Answers = z.output<typeof answers>;

export const optionsOf = (asked: Question): Option[] => ('options' in asked ? asked.options : []);
