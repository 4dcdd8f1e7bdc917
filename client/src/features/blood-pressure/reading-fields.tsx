import type { Reading } from '@kith/shared/blood-pressure/entities';
import { t } from '@kith/shared/messages/translate';
import { typedNumber } from '@kith/shared/model/typed-number';
import { type ReactNode, useRef } from 'react';
import { TextField } from '../../ui/field.tsx';

const parts = ['systolic', 'diastolic', 'pulse'] as const;
type Part = (typeof parts)[number];

/** In full, since a template would put every message that begins with `bloodPressure.` in the first script. */
const labels = {
  systolic: 'bloodPressure.systolic',
  diastolic: 'bloodPressure.diastolic',
  pulse: 'bloodPressure.pulse',
} as const;

export type TypedReading = Record<Part, string> & { restSkipped?: boolean };

export const blankReading: TypedReading = { systolic: '', diastolic: '', pulse: '' };

export function toTyped({ systolic, diastolic, pulse, restSkipped }: Reading): TypedReading {
  return {
    systolic: String(systolic),
    diastolic: String(diastolic),
    pulse: String(pulse ?? ''),
    restSkipped,
  };
}

export function fromTyped({ systolic, diastolic, pulse, restSkipped }: TypedReading): unknown {
  return {
    systolic: typedNumber(systolic),
    diastolic: typedNumber(diastolic),
    pulse: typedNumber(pulse),
    restSkipped,
  };
}

/** Whether one more digit could only make the number too large. */
const isWhole = (part: Part, text: string): boolean =>
  /^\d+$/.test(text) && Number(text) * 10 > (part === 'systolic' ? 300 : 200);

interface Props {
  value: TypedReading;
  onChange(value: TypedReading): void;
  problem(part: Part): string | undefined;
  autoFocus?: boolean;
}

/** The focus moves on by itself, so that a reading is just its digits. */
export function ReadingFields({ value, onChange, problem, autoFocus }: Props): ReactNode {
  const inputs = useRef<(HTMLInputElement | null)[]>([]);

  function type(part: Part, text: string): void {
    const index = parts.indexOf(part);
    const previous = parts[index - 1];
    // A decimal mark belongs to the number before it. It goes back there to be refused, and is not dropped.
    if (previous && value[part] === '' && /^[.,]$/.test(text)) {
      onChange({ ...value, [previous]: value[previous] + text });
      inputs.current[index - 1]?.focus();
    } else if (/[/ ]$/.test(text)) {
      if (text.length > 1) inputs.current[index + 1]?.focus();
    } else {
      onChange({ ...value, [part]: text });
      const next = inputs.current[index + 1];
      if (isWhole(part, text) && text.length > value[part].length && next?.value === '') next.focus();
    }
  }

  return (
    <div className="reading-fields">
      {parts.map((part, index) => (
        <TextField
          key={part}
          ref={(input) => {
            inputs.current[index] = input;
          }}
          label={t(labels[part])}
          hint={t(`bloodPressure.${part}Hint`)}
          inputMode="numeric"
          dir="ltr"
          autoFocus={autoFocus && index === 0}
          value={value[part]}
          problem={problem(part)}
          onChange={(text) => type(part, text)}
        />
      ))}
    </div>
  );
}
