import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { id } from '../model/fields.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { type ChartItem, chartEntry, chartFields, chartKinds } from './entities.ts';

const searchTextOf = ({ label, coding }: ChartItem): string => (coding ? `${label} ${coding.code}` : label);

export const addToChart = defineMutation({
  name: 'chartEntry.add',
  args: z.object({
    ...recordArgs,
    kind: z.enum(chartKinds),
    item: chartFields.item,
    status: z.optional(chartFields.status),
    since: z.optional(chartFields.since),
    notes: z.optional(chartFields.notes),
    visitId: z.nullish(id),
  }),
  permission: 'recordVisits',
  creates: chartEntry,
  effect: (tx, { status = 'active', since = null, notes = '', visitId = null, ...args }) =>
    tx.create(chartEntry, {
      ...args,
      status,
      since,
      notes,
      visitId,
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
