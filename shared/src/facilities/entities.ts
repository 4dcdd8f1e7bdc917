import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id, line, name, phone, timeZone } from '../model/fields.ts';

/** Every device holds all of them. `depth` counts the top organisation as 1. */
export const facilityLimits = { organisations: 200, facilities: 500, depth: 6 } as const;

const trimmedName = name.check(z.trim());

export const organisation = defineEntity({
  name: 'organisation',
  scope: 'everyone',
  schema: z.object({ id, parentId: z.nullable(id), name: trimmedName }),
});
export type Organisation = RowOf<typeof organisation>;

/** A record that has a `facilityId` keeps that facility from being deleted. */
export const facility = defineEntity({
  name: 'facility',
  scope: 'everyone',
  schema: z.object({
    id,
    organisationId: id,
    name: trimmedName,
    timeZone,
    address: line,
    phone,
    /** It takes nothing new, and what already names it keeps its name. */
    closed: z.boolean(),
  }),
});
export type Facility = RowOf<typeof facility>;
