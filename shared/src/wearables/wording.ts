import type { NewPhrase } from '../alerts/phrases.ts';
import { voice } from '../messages/translate.ts';
import type { WearableReport } from './entities.ts';

export const withUnit = (value: number, unit: string, locale = voice().locale): string =>
  `${value.toLocaleString(locale, { maximumSignificantDigits: 12 })} ${unit}`.trim();

export function describeReport({
  value,
  unit,
  comparison,
  threshold,
}: Pick<WearableReport, 'value' | 'unit' | 'comparison' | 'threshold'>): NewPhrase {
  return {
    key: `wearable.reported.${comparison}`,
    params: { value: withUnit(value, unit, 'en'), threshold: withUnit(threshold, unit, 'en') },
  };
}
