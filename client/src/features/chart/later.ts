import { t } from '@kith/shared/messages/translate';
import { formatDate } from '../../ui/format.ts';
import { defineKind, type Later } from '../feature.ts';
import { ChartDetail } from './chart-detail.tsx';
import { ChartForm } from './chart-form.tsx';
import { ChartScreen } from './chart-screen.tsx';
import { chartOutline } from './feature.tsx';
import { NewChartEntry } from './new-screen.tsx';
import { chartPath, newEntryPath } from './paths.ts';
import { itemText } from './words.ts';

const kind = defineKind({
  ...chartOutline,
  fields: {
    kind: { label: 'chart.kind', show: (value) => t(`chartEntry.active.${value}`) },
    item: { label: 'chart.item', show: itemText },
    notes: { label: 'chart.notes' },
    since: { label: 'chart.since', show: formatDate },
    status: { label: 'chart.status', show: (status) => t(`chart.${status}`) },
  },
  Detail: ChartDetail,
  Form: ChartForm,
});

export const chart: Later = {
  kinds: [kind],
  screens: [
    { path: chartPath, component: ChartScreen },
    { path: newEntryPath, component: NewChartEntry, withoutHistory: true },
  ],
  more: [{ label: 'chart.more', icon: chartOutline.icon, path: chartPath, group: 'record' }],
};
