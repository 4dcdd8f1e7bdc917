import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import type { Feature } from '../model/registry.ts';
import { defineVisitMutation, visitArg } from '../visits/in-visit.ts';
import { type ChartItem, chartEntry, chartFields, chartKinds } from './entities.ts';

const searchTextOf = ({ label, coding }: ChartItem): string => (coding ? `${label} ${coding.code}` : label);

export const addToChart = defineVisitMutation({
  name: 'chartEntry.add',
  args: z.object({
    ...recordArgs,
    kind: z.enum(chartKinds),
    item: chartFields.item,
    status: z.optional(chartFields.status),
    since: z.optional(chartFields.since),
    notes: z.optional(chartFields.notes),
    ...visitArg,
  }),
  permission: 'recordVisits',
  creates: chartEntry,
  effect: (tx, { status = 'active', since = null, notes = '', ...args }) =>
    tx.create(chartEntry, {
      ...args,
      status,
      since,
      notes,
      searchText: searchTextOf(args.item),
      ...tx.stamp,
    }),
});

export const chartEditor = defineDeletingEditor('chartEntry', {
  entity: chartEntry,
  right: 'recordVisits',
  fields: chartFields,
  afterChange: (tx, { id, item }) => tx.update(chartEntry, id, { searchText: searchTextOf(item) }),
});

export const chart: Feature = { entities: [chartEntry], mutations: [addToChart], editors: [chartEditor] };
