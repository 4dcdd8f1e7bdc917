import * as z from 'zod/mini';
import { t } from '../messages/translate.ts';
import { clockTime, date, id, instant, wholeNumber } from '../model/fields.ts';
import { lastFixedDay, parseRecurrence, recurrenceTypes } from './recurrence.ts';

const timingLimits = { recurrence: 2_000, days: 36_500, times: 1_000_000 } as const;

export const timingFields = {
  type: z.enum(recurrenceTypes),
  recurrence: z.string().check(z.maxLength(timingLimits.recurrence)),
  startsOn: date,
  delayDays: wholeNumber(0, timingLimits.days),
  /** A number of times, counted on the calendar from the first. */
  ends: z.nullable(wholeNumber(1, timingLimits.times)),
  /** Counted from the day that the delay ends. */
  endsAfterDays: z.nullable(wholeNumber(1, timingLimits.days)),
};
export type Timing = z.output<z.ZodMiniObject<typeof timingFields>>;

/** For a mutation that takes the parts as arguments of their own. Check them with `partsAgree`. */
export const timingArgs = {
  ...timingFields,
  delayDays: z.nullish(timingFields.delayDays),
  ends: z.optional(timingFields.ends),
  endsAfterDays: z.optional(timingFields.endsAfterDays),
};
export type TimingArgs = z.output<z.ZodMiniObject<typeof timingArgs>>;

export const partsAgree = z.superRefine<TimingArgs>((parts, context) => {
  const refuse = (field: string, message: string): void =>
    context.addIssue({ code: 'custom', path: [field], message, input: parts });
  const parsed = parseRecurrence(parts.type, parts.recurrence);
  if (!parsed.ok) refuse('recurrence', t(`recurrence.problem.${parsed.problem}`, { max: lastFixedDay }));
  if (parts.type === 'rolling') return;
  for (const field of ['delayDays', 'ends', 'endsAfterDays'] as const)
    if (parts[field]) refuse(field, t('recurrence.problem.onlyRolling'));
});

/** Its parts make sense only together, so it is one field: two edits of it conflict, and never mix. */
export const timing = z.object(timingFields).check(partsAgree);

export function timingOf(parts: TimingArgs): Timing {
  const { type, recurrence, startsOn, delayDays, ends = null, endsAfterDays = null } = parts;
  return { type, recurrence, startsOn, delayDays: delayDays ?? 0, ends, endsAfterDays };
}

/** What every kind of record that recurs has. Users edit `timing`, and the rest starts as `unscheduled`. */
export const recurringFields = {
  timing,
  /** A recipient's own time of day, which counts for as long as that account is the recipient. */
  preferredTime: z.nullable(clockTime),
  preferredBy: z.nullable(id),
  /** The server alone sets these: the one next occurrence, its day, and the day of the last that fired. */
  nextDueAt: z.nullable(instant),
  nextDueOn: z.nullable(date),
  lastFiredOn: z.nullable(date),
};
export type Recurring = { id: string; personId: string } & z.output<z.ZodMiniObject<typeof recurringFields>>;

export const unscheduled = {
  preferredTime: null,
  preferredBy: null,
  nextDueAt: null,
  nextDueOn: null,
  lastFiredOn: null,
};
