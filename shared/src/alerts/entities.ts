import * as z from 'zod/mini';
import type { Wording } from '../messages/wording.ts';
import { deriveId } from '../model/derive-id.ts';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id, instant, stamp } from '../model/fields.ts';

/** A catalogue message with its values, so that each reader sees it in their own language. */
const phrase = z.object({ key: z.string(), params: z.record(z.string(), z.union([z.string(), z.number()])) });
export type Phrase = z.output<typeof phrase>;

/** It keeps what it said when raised: correcting or deleting its record does not close it. */
export const alert = defineEntity({
  name: 'alert',
  scope: 'person',
  seenBy: 'readRecord',
  timeField: 'takenAt',
  standing: { acknowledgedAt: null },
  schema: z.object({
    id,
    personId: id,
    /** The type of the notifications that it sends. */
    type: z.string(),
    entity: z.string(),
    recordId: id,
    headline: phrase,
    detail: phrase,
    takenAt: instant,
    /** The accounts whose inbox has it. The server fills this in. */
    sentTo: z.array(id),
    /** Those for whom a delivery service accepted it and whose being told counts, and when the first was. */
    reached: z.array(id),
    sentAt: z.nullable(instant),
    /** How often it has been sent again, whether to the whole team by now, and when it next is. */
    repeats: z.int(),
    widened: z.boolean(),
    nextDueAt: z.nullable(instant),
    acknowledgedBy: z.nullable(id),
    acknowledgedByName: z.nullable(z.string()),
    acknowledgedAt: z.nullable(instant),
    ...stamp,
  }),
});
export type Alert = RowOf<typeof alert>;

/** Only the server writes one, and a newer server may have forms that this release lacks. */
const wording: z.ZodMiniType<Wording> = z.any();

/** A row in one account's inbox. */
export const notification = defineEntity({
  name: 'notification',
  scope: 'account',
  timeField: 'createdAt',
  fadesFrom: 'readAt',
  schema: z.object({
    id,
    userId: id,
    personId: z.nullable(id),
    type: z.string(),
    /** The entry that caused it. */
    entity: z.nullable(z.string()),
    recordId: z.nullable(id),
    alertId: z.nullable(id),
    /** In English. A reader gets `words` in their own language, where the row has them. */
    title: z.string(),
    body: z.string(),
    words: z._default(z.nullable(z.object({ title: wording, body: wording })), null),
    /** Each rise delivers it again. */
    repeats: z.int(),
    createdAt: instant,
    readAt: z.nullable(instant),
  }),
});
export type Notification = RowOf<typeof notification>;

/** An occurrence is an alert's id, or any other text that names one event. */
export const notificationId = (occurrence: string, userId: string): string =>
  deriveId('notification', occurrence, userId);
