import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id, longText, name, stamp } from '../model/fields.ts';

export const requestKinds = ['resource', 'referral'] as const;
export const requestStatuses = ['open', 'sent', 'accepted', 'done', 'declined', 'cancelled'] as const;

export const requestFields = {
  kind: z.enum(requestKinds),
  facilityId: id,
  title: name,
  details: longText,
  status: z.enum(requestStatuses),
  assigneeId: z.nullable(id),
};

export const facilityRequest = defineEntity({
  name: 'facilityRequest',
  scope: 'person',
  seenBy: 'readRecord',
  timeField: 'savedAt',
  standing: { settled: false },
  schema: z.object({
    id,
    personId: id,
    ...requestFields,
    /** Worked out from the status: nothing is left to follow up. */
    settled: z.boolean(),
    ...stamp,
  }),
});
export type FacilityRequest = RowOf<typeof facilityRequest>;
export type RequestStatus = FacilityRequest['status'];
