import * as z from 'zod/mini';
import { requireOpenFacility } from '../facilities/mutations.ts';
import { teamMember } from '../model/core-entities.ts';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { defineMutation } from '../model/mutation.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { facilityRequest, requestFields } from './entities.ts';
import { isSettled, mayBeAssigned } from './rules.ts';

async function requireAssignable(tx: Transaction, userId: string | null): Promise<void> {
  if (userId === null) return;
  const [seat] = await tx.list(teamMember, { userId });
  if (!mayBeAssigned(seat)) throw new Refusal('notAssignable');
}

export const createRequest = defineMutation({
  name: 'facilityRequest.create',
  args: z.object({
    ...recordArgs,
    ...requestFields,
    details: z.optional(requestFields.details),
    status: z.optional(requestFields.status),
    assigneeId: z.optional(requestFields.assigneeId),
  }),
  permission: 'recordVisits',
  creates: facilityRequest,
  async effect(tx, { details = '', status = 'open', assigneeId = null, ...args }) {
    const settled = isSettled(status);
    await tx.create(facilityRequest, { ...args, details, status, assigneeId, settled, ...tx.stamp });
    await requireOpenFacility(tx, args.facilityId);
    await requireAssignable(tx, assigneeId);
  },
});

/** Only a new facility or assignee is checked, so a request can still be settled after one has closed or left. */
export const requestEditor = defineDeletingEditor('facilityRequest', {
  entity: facilityRequest,
  right: 'recordVisits',
  fields: requestFields,
  async afterChange(tx, { id, facilityId, assigneeId, status }, before) {
    if (facilityId !== before.facilityId) await requireOpenFacility(tx, facilityId);
    if (assigneeId !== before.assigneeId) await requireAssignable(tx, assigneeId);
    await tx.update(facilityRequest, id, { settled: isSettled(status) });
  },
});

export const requests: Feature = {
  entities: [facilityRequest],
  mutations: [createRequest],
  editors: [requestEditor],
};
