import * as z from 'zod/mini';
import { type RecordArgs, recordArgs } from '../model/edit-mutations.ts';
import { defineMutation, getEvenIfDeleted, type Mutation } from '../model/mutation.ts';
import { requireRight, requireSeat } from '../model/permission.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature, Registry } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { type AttachmentArgs, attachment, attachmentArgs } from './entities.ts';
import { safeName } from './file-name.ts';
import { attachmentLimits } from './limits.ts';
import { isOwnUnarrived, mayAttach } from './rules.ts';

const notRemoved = { removedAt: null, removedBy: null, removedByName: null };

async function requireRoom(tx: Transaction, recordId: string): Promise<void> {
  const others = await tx.list(attachment, { recordId, removedAt: null });
  if (others.length >= attachmentLimits.perRecord) throw new Refusal('tooManyFiles');
}

export const removeAttachment: Mutation<RecordArgs, RecordArgs> = defineMutation({
  name: 'attachment.remove',
  args: z.object(recordArgs),
  permission: 'readRecord',
  target: attachment,
  async effect(tx, { id }) {
    const found = await tx.get(attachment, id);
    if (!isOwnUnarrived(found, tx.actor.id)) await requireRight(tx, 'correctEntry', found);
    if (found.removedAt) return;
    await tx.update(attachment, id, {
      removedAt: tx.now,
      removedBy: tx.actor.id,
      removedByName: tx.actor.name,
    });
  },
});

export const restoreAttachment: Mutation<RecordArgs, RecordArgs> = defineMutation({
  name: 'attachment.restore',
  args: z.object(recordArgs),
  permission: 'correctEntry',
  target: attachment,
  async effect(tx, { id }) {
    const { removedAt, recordId } = await tx.get(attachment, id);
    if (!removedAt) return;
    await requireRoom(tx, recordId);
    await tx.update(attachment, id, notRemoved);
  },
});

/** A file can belong to a record of any kind, so this needs the registry that it is itself part of. */
export function defineAttachments(
  registry: () => Registry,
): Feature & { add: Mutation<AttachmentArgs, AttachmentArgs> } {
  const add = defineMutation({
    name: 'attachment.add',
    args: attachmentArgs,
    permission: 'readRecord',
    // The device counts and shows the file itself, until its last byte is sent.
    quiet: true,
    async effect(tx, args) {
      const entity = registry().entities.get(args.entity);
      if (entity?.scope !== 'person') throw new Refusal('notAllowed');
      await requireRight(tx, entity.seenBy);
      // A deletion can be undone, and the file must be there when it is.
      const record = await getEvenIfDeleted(tx, entity, args.recordId);
      if (!mayAttach(registry(), await requireSeat(tx), entity.name, record)) throw new Refusal('notAllowed');
      await requireRoom(tx, args.recordId);
      await tx.create(attachment, {
        ...args,
        name: safeName(args.name, args.type),
        thumbnailHash: null,
        arrivedAt: null,
        ...notRemoved,
        ...tx.stamp,
      });
    },
  });
  return { add, entities: [attachment], mutations: [add, removeAttachment, restoreAttachment] };
}
