import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id, instant, longText, stamp } from '../model/fields.ts';

export const visitStatuses = ['inProgress', 'finished', 'cancelled'] as const;

export const visitFields = {
  notes: longText,
  status: z.enum(visitStatuses),
  facilityId: z.nullable(id),
  startedAt: instant,
};

export const visit = defineEntity({
  name: 'visit',
  scope: 'person',
  seenBy: 'readRecord',
  timeField: 'startedAt',
  timeIsTyped: true,
  standing: { status: 'inProgress' },
  schema: z.object({ id, personId: id, ...visitFields, endedAt: z.nullable(instant), ...stamp }),
});
export type Visit = RowOf<typeof visit>;
