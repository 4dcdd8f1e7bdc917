import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import './check-ins.css';
import type { Answer, Question } from '@kith/shared/check-ins/questions';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { Circle, CircleCheck, Square, SquareCheck } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { Button } from '../../ui/button.tsx';
import { NumberField, TextArea, TextField } from '../../ui/field.tsx';
import { Problem } from '../../ui/problem.tsx';

interface Props {
  question: Question;
  value: Answer | undefined;
  problem: string | undefined;
  onChange(value: Answer | null): void;
}

const labelOf = ({ text, required }: Question): string => (required ? text : t('checkIn.optional', { text }));

function offersOf(question: Question): { value: string | number | boolean; label: string }[] {
  if ('options' in question) return question.options.map(({ key, label }) => ({ value: key, label }));
  if (question.kind !== 'scale')
    return [true, false].map((value) => ({ value, label: t(value ? 'checkIn.yes' : 'checkIn.no') }));
  const steps = Array.from({ length: question.max - question.min + 1 }, (_, step) => question.min + step);
  return steps.map((value) => ({ value, label: String(value) }));
}

function Offers({ question, value, problem, onChange }: Props): ReactNode {
  const id = useId();
  const several = question.kind === 'multipleChoice';
  const ticked = Array.isArray(value) ? value : [];
  const toggle = (key: string): string[] =>
    ticked.includes(key) ? ticked.filter((one) => one !== key) : [...ticked, key];
  const [Off, On] = several ? [Square, SquareCheck] : [Circle, CircleCheck];
  return (
    <fieldset
      className="stack tight"
      tabIndex={-1}
      aria-invalid={problem !== undefined}
      aria-describedby={id}
    >
      <legend dir="auto">{labelOf(question)}</legend>
      <div className="answer-options" data-kind={question.kind}>
        {offersOf(question).map((offer) => {
          const checked = [value].flat().includes(offer.value);
          return (
            <label key={String(offer.value)} className="choice">
              <input
                type={several ? 'checkbox' : 'radio'}
                name={id}
                checked={checked}
                onChange={() => onChange(several ? toggle(String(offer.value)) : offer.value)}
              />
              {question.kind !== 'scale' && (checked ? <On size={24} /> : <Off size={24} />)}
              <bdi>{offer.label}</bdi>
            </label>
          );
        })}
      </div>
      <div id={id} className="stack tight">
        {question.kind === 'scale' && (
          <p className="spread muted">
            <span>
              {question.minLabel && t('checkIn.end', { value: question.min, end: question.minLabel })}
            </span>
            <span>
              {question.maxLabel && t('checkIn.end', { value: question.max, end: question.maxLabel })}
            </span>
          </p>
        )}
        <Problem text={problem} />
      </div>
      {!several && !question.required && value !== undefined && (
        <Button kind="quiet" onClick={() => onChange(null)}>
          {t('checkIn.clear')}
        </Button>
      )}
    </fieldset>
  );
}

/** A number's value is the text that was typed. */
export function QuestionField(props: Props): ReactNode {
  const { question, value, problem, onChange } = props;
  const field = {
    label: labelOf(question),
    value: typeof value === 'number' ? withDecimalMark(value) : String(value ?? ''),
    problem,
    onChange,
  };
  switch (question.kind) {
    case 'text':
      return <TextArea {...field} limit={textLimits.long} />;
    case 'date':
      return <TextField {...field} type="date" />;
    case 'number': {
      const { min, max, unit, whole } = question;
      const hint = t('checkIn.between', { min, max, unit }).trim();
      // A numeric keypad may have no minus sign.
      return <NumberField {...field} {...(min < 0 && { inputMode: 'text' })} whole={whole} hint={hint} />;
    }
    default:
      return <Offers {...props} />;
  }
}
