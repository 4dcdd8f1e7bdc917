import { type Attachment, attachment } from '@kith/shared/attachments/entities';
import { seatId, type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { rowsOf } from '@kith/shared/model/entity';
import { id as idSchema } from '@kith/shared/model/fields';
import { Refusal } from '@kith/shared/model/refusal';
import { sees } from '@kith/shared/model/registry';
import type { Store } from '../../sync/store.ts';
import { selectRows } from '../../sync/tables.ts';

export async function seatOf(
  { pool }: Store,
  personId: string,
  userId: string,
): Promise<TeamMember | undefined> {
  return rowsOf(teamMember, await selectRows(pool, teamMember, { id: seatId(personId, userId) }))[0];
}

/** One that does not exist and one that is not shared get the same answer. */
async function requireSeen(store: Store, userId: string, id: string): Promise<Attachment> {
  const rows = idSchema.safeParse(id).success ? await selectRows(store.pool, attachment, { id }) : [];
  const [found] = rowsOf(attachment, rows);
  const seat = found && (await seatOf(store, found.personId, userId));
  if (!found || !seat || !sees(store.registry, seat, attachment, found)) throw new Refusal('notFound');
  return found;
}

/** Neither it nor its record is removed. */
export async function isShown({ pool, registry }: Store, file: Attachment): Promise<boolean> {
  const entity = registry.entities.get(file.entity);
  if (file.removedAt || !entity) return false;
  return (await selectRows(pool, entity, { id: file.recordId })).length > 0;
}

export async function requireReadable(store: Store, userId: string, id: string): Promise<Attachment> {
  const found = await requireSeen(store, userId, id);
  if (!(await isShown(store, found))) throw new Refusal('notFound');
  return found;
}

/** Only whoever added a file sends its bytes. It may be removed meanwhile, since a removal can be undone. */
export async function requireOwn(store: Store, userId: string, id: string): Promise<Attachment> {
  const found = await requireSeen(store, userId, id);
  if (found.recordedBy !== userId) throw new Refusal('notYours');
  return found;
}
