import { chartEntry } from '@kith/shared/chart/entities';
import { t } from '@kith/shared/messages/translate';
import { BookHeart } from 'lucide-react';
import { defineOutline, type Feature } from '../feature.ts';
import { Allergies } from './allergies.tsx';

export const chartOutline = defineOutline({
  entity: chartEntry,
  label: 'chart.title',
  icon: BookHeart,
  summary: ({ item, kind, status }) => ({ title: item.label, text: t(`chartEntry.${status}.${kind}`) }),
});

export const chart: Feature = { outlines: [chartOutline], todayFirst: [Allergies] };
