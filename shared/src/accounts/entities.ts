import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id } from '../model/fields.ts';

export const serverRoles = ['member', 'admin', 'superAdmin'] as const;

/** One's own account, whose `id` and `userId` are the same. Teams see only what is on the seat. */
export const account = defineEntity({
  name: 'account',
  scope: 'account',
  schema: z.object({
    id,
    userId: id,
    name: z.string(),
    email: z.string(),
    phone: z.string(),
    role: z.enum(serverRoles),
    personOrder: z.array(id),
    defaultPersonId: z.nullable(id),
    /** Null follows each device. A newer release may know more languages. */
    language: z._default(z.nullable(z.string()), null),
    /** As a device last reported it, and null for English. Notifications follow it where there is no choice. */
    locale: z._default(z.nullable(z.string()), null),
  }),
});
export type Account = RowOf<typeof account>;
