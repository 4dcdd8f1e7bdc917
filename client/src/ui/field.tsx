import { t } from '@kith/shared/messages/translate';
import { type ComponentProps, type ReactNode, useId } from 'react';
import { Problem } from './problem.tsx';

interface Labelled {
  label: string;
  hint?: string;
  problem?: string;
  hideLabel?: boolean;
}

interface Wiring {
  id: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

function Field({
  label,
  hint,
  problem,
  hideLabel,
  control,
}: Labelled & { control(wiring: Wiring): ReactNode }): ReactNode {
  const id = useId();
  const noteId = `${id}-note`;
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'unseen' : undefined}>
        {label}
      </label>
      {control({ id, className: 'input', 'aria-invalid': problem !== undefined, 'aria-describedby': noteId })}
      <Problem id={noteId} text={problem} />
      {!problem && hint && (
        <p id={noteId} className="muted small">
          {hint}
        </p>
      )}
    </div>
  );
}

interface Typed extends Labelled {
  value: string;
  onChange(value: string): void;
  /** Shown as it nears. Text is never cut to fit, since that would lose the end of a paste. */
  limit?: number;
}

function withLimit({ label, hideLabel, value, limit, hint, problem }: Typed): Labelled {
  const field = { label, hideLabel, hint, problem };
  if (limit === undefined || value.length < limit * 0.9) return field;
  if (value.length > limit)
    return { ...field, problem: t('field.over', { count: value.length - limit, max: limit }) };
  return { ...field, hint: t('field.left', { count: limit - value.length }) };
}

/** What is left of a field's props for the browser's own control. */
function native<Props extends Typed>({
  label,
  hideLabel,
  hint,
  problem,
  limit,
  onChange,
  ...rest
}: Props): Omit<Props, keyof Labelled | 'limit' | 'onChange'> & {
  onChange(event: { target: { value: string } }): void;
} {
  return { ...rest, onChange: ({ target }) => onChange(target.value) };
}

type Native<Tag extends 'input' | 'textarea'> = Omit<ComponentProps<Tag>, 'value' | 'onChange'>;

export function TextField(props: Typed & Native<'input'>): ReactNode {
  return (
    <Field
      {...withLimit(props)}
      control={(wiring) => <input dir="auto" autoComplete="off" {...wiring} {...native(props)} />}
    />
  );
}

/** Text that `typedNumber` reads. A native number input would drop "5,6" in some languages. */
export function NumberField({ whole, ...props }: Typed & Native<'input'> & { whole?: boolean }): ReactNode {
  return <TextField inputMode={whole ? 'numeric' : 'decimal'} dir="ltr" {...props} />;
}

export function TextArea(props: Typed & Native<'textarea'>): ReactNode {
  return (
    <Field
      {...withLimit(props)}
      control={(wiring) => <textarea dir="auto" {...wiring} {...native(props)} />}
    />
  );
}

export function SelectField({
  value,
  onChange,
  options,
  ...labelled
}: Omit<Typed, 'limit'> & { options: { value: string; label: string }[] }): ReactNode {
  return (
    <Field
      {...labelled}
      control={(wiring) => (
        <select {...wiring} value={value} onChange={(event) => onChange(event.target.value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    />
  );
}
