import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { supplyOrder, supplyOrderFields } from './entities.ts';

export const recordOrder = defineMutation({
  name: 'supplyOrder.record',
  args: z.object({
    ...recordArgs,
    ...supplyOrderFields,
    amount: z.optional(supplyOrderFields.amount),
    notes: z.nullish(supplyOrderFields.notes),
  }),
  permission: 'editSupplies',
  creates: supplyOrder,
  effect: (tx, { amount = null, notes, ...args }) =>
    tx.create(supplyOrder, { ...args, amount, notes: notes ?? '', ...tx.stamp }),
});

const editor = defineDeletingEditor('supplyOrder', {
  entity: supplyOrder,
  right: 'editSupplies',
  fields: supplyOrderFields,
});

export const supplyOrders: Feature = { entities: [supplyOrder], mutations: [recordOrder], editors: [editor] };
