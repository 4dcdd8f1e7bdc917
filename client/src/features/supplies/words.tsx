import { medicine } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import type { Supply, Usage } from '@kith/shared/supplies/entities';
import { leadDays, type Outlook } from '@kith/shared/supplies/outlook';
import type { ReactNode } from 'react';
import { useRecord } from '../../device/use-records.ts';
import { SeverityBadge } from '../../ui/badge.tsx';
import { formatDate, formatMoment, formatNumber, formatShortDay } from '../../ui/format.ts';
import type { Stocked } from './use-outlooks.ts';

const severities = { veryLow: 5, low: 3, enough: 1, coversCourse: 1, idle: 2 };

/** In full, since a template would put every message that begins with `supply.` in the first script. */
const labels = {
  veryLow: 'supply.veryLow',
  low: 'supply.low',
  enough: 'supply.enough',
  coversCourse: 'supply.coversCourse',
  idle: 'supply.idle',
} as const;

function levelText(outlook: Outlook): string {
  if (outlook.left === 0) return t('supply.out');
  const days = 'daysLeft' in outlook ? t('supply.days', { count: outlook.daysLeft }) : '';
  return t(labels[outlook.level], { days });
}

export function OutlookBadge({ outlook }: { outlook: Outlook }): ReactNode {
  return <SeverityBadge severity={severities[outlook.level]}>{levelText(outlook)}</SeverityBadge>;
}

export const leftText = ({ supply, outlook }: Stocked): string =>
  t('supply.left', { left: formatNumber(outlook.left), unit: supply.unit });

export function reorderText(outlook: Outlook): string | undefined {
  if (!('reorderOn' in outlook)) return undefined;
  const { daysLeft, reorderOn } = outlook;
  if (daysLeft <= leadDays) return t('supply.reorderNow');
  const date = daysLeft < 180 ? formatShortDay(Date.parse(`${reorderOn}T12:00`)) : formatDate(reorderOn);
  return t('supply.reorderBy', { date });
}

export const quantityAt = ({ quantity, at }: Supply['stock']): string =>
  t('supply.quantityAt', { quantity: formatNumber(quantity), when: formatMoment(at) });

export function UsageText({ usage }: { usage: Usage }): ReactNode {
  const name = useRecord(medicine, usage.kind === 'doses' ? usage.medicineId : '')?.name;
  const amount = formatNumber(usage.amount);
  if (usage.kind === 'rate') return t('supply.atRate', { amount, per: t(`supply.per.${usage.per}`) });
  return t('supply.byDoses', { amount, medicine: name ?? t('supply.deletedMedicine') });
}
