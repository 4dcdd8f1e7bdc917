import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { typedNumber } from '@kith/shared/model/typed-number';
import { validate } from '@kith/shared/model/validate';
import { type Rule, rule } from '@kith/shared/wearables/rules';
import { useState } from 'react';
import { api } from '../../../device/session.ts';
import { attemptCall } from '../../../network/attempt.ts';
import { type Attempt, type Submission, useSubmission } from '../../../ui/form.tsx';

type AsText = 'threshold' | 'coolDownMinutes' | 'questionnaireId';
type Typed = Omit<Rule, AsText> & Record<AsText, string>;

export interface RuleForm {
  typed: Typed;
  submission: Submission;
  field<Name extends keyof Typed>(
    name: Name,
  ): { value: Typed[Name]; problem?: string; onChange(value: Typed[Name]): void };
  save(): Promise<Attempt>;
}

const blank = (): Typed => ({
  id: crypto.randomUUID(),
  name: '',
  metric: '',
  unit: '',
  comparison: 'above',
  threshold: '',
  action: 'checkIn',
  questionnaireId: '',
  coolDownMinutes: '60',
  personIds: null,
  paused: false,
});

const asTyped = (stored: Rule): Typed => ({
  ...stored,
  threshold: withDecimalMark(
    stored.threshold.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 }),
  ),
  coolDownMinutes: String(stored.coolDownMinutes),
  questionnaireId: stored.questionnaireId ?? '',
});

/** Unlike a reading, a threshold can be negative, as a change in temperature can. */
function signedNumber(text: string): number | undefined {
  const digits = text.replace(/^\s*[-−]/, '');
  const size = typedNumber(digits);
  return size && digits !== text ? -size : size;
}

export function useRuleForm(stored: Rule | undefined, onSaved: () => void): RuleForm {
  const [typed, setTyped] = useState(() => (stored ? asTyped(stored) : blank()));
  const submission = useSubmission();
  return {
    typed,
    submission,
    field: (name) => ({
      value: typed[name],
      problem: submission.problem(name),
      onChange: (value) => setTyped((before) => ({ ...before, [name]: value })),
    }),
    async save() {
      const checked = validate(rule, {
        ...typed,
        metric: typed.metric.trim(),
        threshold: signedNumber(typed.threshold),
        coolDownMinutes: typedNumber(typed.coolDownMinutes),
        questionnaireId: (typed.action === 'checkIn' && typed.questionnaireId) || null,
      });
      if (!checked.ok) return checked;
      return attemptCall(() => api.manage.rules.save.mutate(checked.value).then<void>(onSaved), {
        retiredQuestionnaire: 'questionnaireId',
      });
    },
  };
}
