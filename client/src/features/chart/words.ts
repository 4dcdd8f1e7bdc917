import type { ChartEntry, ChartItem } from '@kith/shared/chart/entities';
import { t } from '@kith/shared/messages/translate';

export const itemText = ({ label, coding }: ChartItem): string =>
  coding ? t('chart.withCode', { name: label, ...coding }) : label;

export function statusText({ kind, status }: Pick<ChartEntry, 'kind' | 'status'>): string {
  if (kind !== 'medicine') return t(`chart.${status}`);
  return t(status === 'active' ? 'chart.taken' : 'chart.stopped');
}
