import * as z from 'zod/mini';
import { id } from '../model/fields.ts';
import { type Args, defineMutation, type Mutation } from '../model/mutation.ts';
import { listInVisit } from './visit-entry.ts';

export const visitArg = { visitId: z.nullish(id) };

/** Declares a mutation that can be made within a visit. Its arguments must include `visitArg`. */
export function defineVisitMutation<A extends Args & { visitId?: string | null }, Input>(
  mutation: Mutation<A, Input>,
): Mutation<A, Input> {
  return defineMutation({
    ...mutation,
    inVisit: true,
    async effect(tx, args) {
      await mutation.effect(tx, args);
      if (args.visitId) await listInVisit(tx, args.visitId, mutation.creates ?? mutation.target);
    },
  });
}
