import type { Unit } from '@kith/shared/glucose/levels';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { timeIn } from '@kith/shared/model/zoned-time';
import type { Days } from '@kith/shared/sensor/days';
import { formatShortDate } from '../../ui/format.ts';
import { formatClockTime } from '../../ui/zoned-format.ts';

/** A short low must not round away to nothing. */
export function percentText(share: number): string {
  const percent = Math.round(share * 100);
  if (percent === 0 && share > 0) return t('sensor.underOnePercent');
  return percent === 100 && share < 1 ? t('sensor.overNinetyNinePercent') : t('sensor.percent', { percent });
}

/** Rounded down, so that too little never reads as 70%. */
export const coverageText = (share: number): string =>
  t('sensor.percent', { percent: Math.floor(share * 100 + 1e-9) });

export const amountText = (amount: number, unit: Unit): string =>
  withDecimalMark(amount.toFixed(unit === 'mmol/L' ? 1 : 0));

export const clockText = (timeZone: string, time: number): string =>
  formatClockTime(timeIn(timeZone, new Date(time).toISOString()));

export const datesText = ({ from, to }: Days): string =>
  from === to
    ? formatShortDate(to)
    : t('sensor.dates', { from: formatShortDate(from), to: formatShortDate(to) });
