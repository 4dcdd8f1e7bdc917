import { withDecimalMark } from '../messages/decimal-mark.ts';
import { type Params, t, voice } from '../messages/translate.ts';

/** "2.8 mmol/L (50 mg/dL)", or what a meter shows beyond its range, which older alerts have at the end of a sentence. */
function glucose(stored: string): string {
  const [word] = /(LO|HI)$/.exec(stored) ?? [];
  return word ? t('glucose.meterShows', { word }) : withDecimalMark(stored);
}

/** "1,250.5 steps". The unit is as its rule's maker wrote it. */
const amount = (stored: string): string =>
  stored.replace(/^-?[\d,.]+/, (digits) =>
    Number(digits.replaceAll(',', '')).toLocaleString(voice().locale, { maximumSignificantDigits: 12 }),
  );

/** Some of an alert's values are stored as text with a unit, spelled in English whoever recorded them. */
export function valuesForReader(key: string, params: Params): Params {
  if (key.startsWith('glucose.values')) return { ...params, glucose: glucose(`${params.glucose}`) };
  if (!key.startsWith('wearable.reported.')) return params;
  return { value: amount(`${params.value}`), threshold: amount(`${params.threshold}`) };
}
