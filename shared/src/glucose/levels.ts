import * as z from 'zod/mini';
import { withDecimalMark } from '../messages/decimal-mark.ts';
import { t } from '../messages/translate.ts';
import { decimal } from '../model/fields.ts';
import type { Problem } from '../model/validate.ts';
import { glucoseUnits } from '../people/entities.ts';

export type Unit = (typeof glucoseUnits)[number];

export const meterWords = ['LO', 'HI'] as const;
export const sources = ['fingerPrick', 'sensor'] as const;

/** A number in the reading's unit, or what a meter shows beyond its range. */
export const level = z.union([z.number(), z.enum(meterWords)], { error: () => t('glucose.invalidLevel') });
export type Level = z.output<typeof level>;

export const ketoneLevel = decimal(0, 10);

/** `value` decides. Where a finger-prick and a sensor were both read, `sensorValue` keeps the sensor's. */
export const measurementFields = {
  value: level,
  unit: z.enum(glucoseUnits),
  source: z.enum(sources),
  sensorValue: z.nullable(level),
};
export type Measurement = z.output<z.ZodMiniObject<typeof measurementFields>>;

export const accepted = { 'mmol/L': { min: 0.6, max: 33.3 }, 'mg/dL': { min: 10, max: 600 } } as const;

export function isAccepted(value: Level, unit: Unit): boolean {
  return typeof value !== 'number' || (value >= accepted[unit].min && value <= accepted[unit].max);
}

type Levels = Pick<Measurement, 'value' | 'unit'> & { sensorValue?: Level | null };

export function levelProblems({ value, sensorValue, unit }: Levels): Problem[] {
  return Object.entries({ value, sensorValue: sensorValue ?? value })
    .filter(([, one]) => !isAccepted(one, unit))
    .slice(0, 1)
    .map(([path]) => ({ path, message: t('glucose.outOfRange', { ...accepted[unit], unit }) }));
}

/** For an object with a measurement's fields: what is accepted depends on the unit beside it. */
export const levelsAccepted = z.superRefine<Levels>((levels, context) => {
  for (const { path, message } of levelProblems(levels))
    context.addIssue({ code: 'custom', path: [path], message });
});

export const otherUnit = (unit: Unit): Unit => (unit === 'mmol/L' ? 'mg/dL' : 'mmol/L');

/** The form asks about such a value. Nothing is ever converted on a guess. */
export function looksLikeOtherUnit(value: Level, unit: Unit): boolean {
  if (typeof value !== 'number') return false;
  return unit === 'mg/dL'
    ? value >= accepted['mmol/L'].min && value < 34
    : !isAccepted(value, unit) && isAccepted(value, 'mg/dL');
}

export const mgPerDlInMmolPerL = 18.01559;

/** For showing only, rounded as a meter would. In its own unit a value stays as entered. */
export function convert(value: number, from: Unit, to: Unit): number {
  if (from === to) return value;
  return to === 'mg/dL'
    ? Math.round(value * mgPerDlInMmolPerL)
    : Math.round((value / mgPerDlInMmolPerL) * 10) / 10;
}

function digitsOf(value: number, from: Unit, to: Unit): string {
  const shown = convert(value, from, to);
  return to === 'mmol/L' && Number.isInteger(shown) ? shown.toFixed(1) : String(shown);
}

/** "8.0", "144" or "LO", with the reader's decimal mark. */
export function levelText(value: Level, from: Unit, to: Unit = from): string {
  return typeof value === 'number' ? withDecimalMark(digitsOf(value, from, to)) : value;
}

export function levelWithUnit(value: Level, from: Unit, to: Unit = from): string {
  return typeof value === 'number' ? `${levelText(value, from, to)} ${to}` : value;
}

/** As an alert stores it, the same whoever recorded it. Many read it, each used to one unit. */
export function inBothUnits({ value, unit }: Levels): string {
  if (typeof value !== 'number') return value;
  const [own, other] = [unit, otherUnit(unit)].map((to) => `${digitsOf(value, unit, to)} ${to}`);
  return `${own} (${other})`;
}
