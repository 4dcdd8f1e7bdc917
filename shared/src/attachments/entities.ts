import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id, instant, line, name, stamp, wholeNumber } from '../model/fields.ts';
import { fileTypes } from './file-types.ts';
import { attachmentLimits } from './limits.ts';

const sha256 = z.string().check(z.regex(/^[0-9a-f]{64}$/));

export const attachmentArgs = z.object({
  id,
  personId: id,
  entity: line,
  recordId: id,
  name,
  type: z.enum(fileTypes),
  size: wholeNumber(1, attachmentLimits.bytes),
  hash: sha256,
});
export type AttachmentArgs = z.output<typeof attachmentArgs>;

/** The record that a file belongs to. */
export type Target = Pick<AttachmentArgs, 'personId' | 'entity' | 'recordId'>;

/** It travels like any entry, so the team learns of a file before its bytes come. */
export const attachment = defineEntity({
  name: 'attachment',
  scope: 'record',
  timeField: 'savedAt',
  schema: z.object({
    ...attachmentArgs.shape,
    /** These two are the server's word that it has the bytes, and has checked them. */
    thumbnailHash: z.nullable(sha256),
    arrivedAt: z.nullable(instant),
    removedAt: z.nullable(instant),
    removedBy: z.nullable(id),
    removedByName: z.nullable(z.string()),
    ...stamp,
  }),
});
export type Attachment = RowOf<typeof attachment>;
