import * as z from 'zod/mini';
import { alert } from '../alerts/entities.ts';
import { deletion, deletionId } from '../model/core-entities.ts';
import { deriveId } from '../model/derive-id.ts';
import { changesTo, defineEntity, type Entity, type Row, type RowOf } from '../model/entity.ts';
import { id, instant } from '../model/fields.ts';
import { can, requireSeat } from '../model/permission.ts';
import { Refusal } from '../model/refusal.ts';
import type { Transaction } from '../model/transaction.ts';
import { visit } from './entities.ts';

/** Says that a record was taken in a visit. It outlasts the deletion of either, since that can be undone. */
export const visitEntry = defineEntity({
  name: 'visitEntry',
  scope: 'record',
  timeField: 'savedAt',
  schema: z.object({
    id,
    personId: id,
    visitId: id,
    entity: z.string(),
    recordId: id,
    /** The visit was no longer in progress when the entry arrived. */
    afterEnd: z.boolean(),
    savedAt: instant,
  }),
});
export type VisitEntry = RowOf<typeof visitEntry>;

const madeNow = ({ actor, occasion }: Transaction, row: Row | undefined): boolean =>
  row?.recordedBy === actor.id && row.savedAt === occasion.madeAt;

/**
 * Lists in a visit the records of one kind that the transaction has made. A visit that has ended or was deleted
 * takes them, since their recorder may have been offline. One that has not arrived is waited for
 * only by those who need a visit, and never by an alert.
 */
export async function listInVisit(tx: Transaction, visitId: string, kind: Entity | undefined): Promise<void> {
  const changes = tx.changes();
  const found = await tx.find(visit, visitId);
  const deleted = !found && (await tx.find(deletion, deletionId(visit.name, visitId)));
  const waits = !found && !deleted && changesTo(alert, changes).length === 0;
  if (waits && !can(await requireSeat(tx), 'recordReadings')) throw new Refusal('notFound');
  for (const { entity, id: recordId, after } of changes) {
    if (entity !== kind || !madeNow(tx, after)) continue;
    const entryId = deriveId(visitEntry.name, visitId, entity.name, recordId);
    if (await tx.find(visitEntry, entryId)) continue;
    await tx.create(visitEntry, {
      id: entryId,
      personId: tx.personId ?? '',
      visitId,
      entity: entity.name,
      recordId,
      afterEnd: found ? found.status !== 'inProgress' : Boolean(deleted),
      savedAt: tx.occasion.madeAt,
    });
  }
}
