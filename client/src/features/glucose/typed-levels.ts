import {
  accepted,
  isAccepted,
  type Level,
  levelProblems,
  looksLikeOtherUnit,
  type Measurement,
  meterWords,
  otherUnit,
  type Unit,
} from '@kith/shared/glucose/levels';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { typedNumber } from '@kith/shared/model/typed-number';
import type { Problem } from '@kith/shared/model/validate';

/** A measurement as it stands in a form. */
export type TypedLevels = {
  value: string;
  unit: Unit;
  source: Measurement['source'] | 'both';
  sensorValue: string;
  /** The value, with its unit, that the user has said is right although it looks like the other unit. */
  confirmed: string;
};

export const confirmation = ({ value, unit }: Pick<TypedLevels, 'value' | 'unit'>): string =>
  `${value} ${unit}`;

export function toTypedLevels(
  { value, unit, source, sensorValue }: Partial<Measurement>,
  usualUnit: Unit,
): TypedLevels {
  const typed = { value: withDecimalMark(value), unit: unit ?? usualUnit };
  const second = withDecimalMark(sensorValue);
  return {
    ...typed,
    source: second ? 'both' : (source ?? 'fingerPrick'),
    sensorValue: second,
    confirmed: confirmation(typed),
  };
}

const typedLevel = (text: string): Level | undefined =>
  meterWords.find((word) => word === text.trim().toUpperCase()) ?? typedNumber(text);

/** What is missing or is no number comes out as NaN, which is refused with the range. */
export function fromTypedLevels({ value, unit, source, sensorValue }: TypedLevels): Measurement {
  return {
    value: typedLevel(value) ?? Number.NaN,
    unit,
    source: source === 'both' ? 'fingerPrick' : source,
    sensorValue: source === 'both' ? (typedLevel(sensorValue) ?? null) : null,
  };
}

export function isInDoubt(typed: TypedLevels): boolean {
  const { value, unit } = fromTypedLevels(typed);
  return (
    looksLikeOtherUnit(value, unit) && !(isAccepted(value, unit) && typed.confirmed === confirmation(typed))
  );
}

/** The form's own checks. Paths are `value` and `sensorValue`. */
export function typedLevelProblems(typed: TypedLevels): Problem[] {
  const measurement = fromTypedLevels(typed);
  if (!isInDoubt(typed)) return levelProblems(measurement);
  const { value, unit } = measurement;
  const params = { value: typed.value.trim(), unit, other: otherUnit(unit), ...accepted[unit] };
  return [
    {
      path: 'value',
      message: t(isAccepted(value, unit) ? 'glucose.whichUnit' : 'glucose.notInUnit', params),
    },
  ];
}
