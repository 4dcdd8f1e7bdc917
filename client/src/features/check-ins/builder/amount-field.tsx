import { typedAmount } from '@kith/shared/check-ins/words';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { type ReactNode, useState } from 'react';
import { TextField } from '../../../ui/field.tsx';

interface Props {
  label: string;
  hideLabel?: boolean;
  value: number;
  problem: string | undefined;
  onChange(value: number): void;
}

/** What is not a number yet is given as NaN, which the definition's check then words. */
export function AmountField({ value, onChange, ...field }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const read = (text: string): number => typedAmount(text) ?? Number.NaN;
  const stored = Number.isFinite(value) ? withDecimalMark(value) : '';
  function type(text: string): void {
    setTyped(text);
    onChange(read(text));
  }
  const shown = typed !== undefined && Object.is(read(typed), value) ? typed : stored;
  return <TextField {...field} dir="ltr" value={shown} onChange={type} />;
}
