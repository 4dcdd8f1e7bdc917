import * as z from 'zod/mini';
import { believedTime } from '../model/arrival.ts';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { visit, visitFields } from './entities.ts';
import { home, homeSettings, placeStamp, removeStamp, stampPlace } from './places.ts';
import { visitEntry } from './visit-entry.ts';

/** A facility is only an id: a visit is never refused because an admin has since removed it. */
export const startVisit = defineMutation({
  name: 'visit.start',
  args: z.object({
    ...recordArgs,
    startedAt: visitFields.startedAt,
    notes: z.nullish(visitFields.notes),
    facilityId: z.optional(visitFields.facilityId),
  }),
  permission: 'recordVisits',
  creates: visit,
  effect: (tx, { notes, facilityId = null, ...args }) =>
    tx.create(visit, {
      ...args,
      notes: notes ?? '',
      facilityId,
      status: 'inProgress',
      endedAt: null,
      ...tx.stamp,
    }),
});

export const visitEditor = defineDeletingEditor('visit', {
  entity: visit,
  right: 'recordVisits',
  fields: visitFields,
  async afterChange(tx, { id, status, endedAt }, before) {
    if (status === before.status) return;
    const ended = endedAt ?? believedTime(tx.occasion.madeAt, tx.occasion);
    await tx.update(visit, id, { endedAt: status === 'inProgress' ? null : ended });
  },
});

export const visits: Feature = {
  entities: [visit, visitEntry, home, placeStamp],
  mutations: [startVisit, homeSettings.set, stampPlace, removeStamp],
  editors: [visitEditor, homeSettings.editor],
};
