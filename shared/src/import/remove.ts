import { attachment } from '../attachments/entities.ts';
import { bloodPressureSession } from '../blood-pressure/entities.ts';
import { glucoseReading, ketoneReading } from '../glucose/entities.ts';
import { conflict, deletion, deletionId, history } from '../model/core-entities.ts';
import { type Entity, type Row, textOf } from '../model/entity.ts';
import type { Transaction } from '../model/transaction.ts';
import { sensorTrace } from '../sensor/entities.ts';
import { type DataImport, dataImport, type ImportPart, importPart, partId } from './entities.ts';

const readingKinds: Entity[] = [bloodPressureSession, glucoseReading, ketoneReading];

/** A reading as it is or, if it is deleted, as it last was. */
export async function findEvenIfDeleted(
  tx: Transaction,
  entity: Entity,
  id: string,
): Promise<Row | undefined> {
  return (await tx.find(entity, id)) ?? (await tx.find(deletion, deletionId(entity.name, id)))?.record;
}

/** Leaves nothing of them, so that their ids are free again. */
export async function eraseReadings(tx: Transaction, entity: Entity, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  for (const id of ids) {
    if (await tx.find(entity, id)) await tx.erase(entity, id);
    else await tx.erase(deletion, deletionId(entity.name, id));
  }
  const erased = new Set<string | undefined>(ids);
  const abouts: Entity[] = [history, conflict, attachment];
  for (const about of abouts) {
    for (const row of await tx.list(about, { entity: entity.name }))
      if (erased.has(textOf(row, 'recordId'))) await tx.erase(about, row.id);
  }
}

/** What a later import has taken over in the meantime stays. */
async function clearPart(tx: Transaction, { id, dataImportId, records }: ImportPart): Promise<void> {
  for (const entity of readingKinds) {
    const ids = records[entity.name] ?? [];
    await tx.expect(entity, ids);
    const own: string[] = [];
    for (const one of ids)
      if ((await findEvenIfDeleted(tx, entity, one))?.importId === dataImportId) own.push(one);
    await eraseReadings(tx, entity, own);
  }
  for (const traceId of records[sensorTrace.name] ?? []) {
    const runs = (await tx.find(sensorTrace, traceId))?.runs.filter((run) => run.importId !== dataImportId);
    if (runs)
      await (runs.length > 0 ? tx.update(sensorTrace, traceId, { runs }) : tx.erase(sensorTrace, traceId));
  }
  await tx.erase(importPart, id);
}

/** The person's other writes wait while the server does this much. */
const partsInStep = 4;

/** One step of an undo. A device holds no lock, and does it all at once. */
export async function clearSome(tx: Transaction, { id, partsToClear }: DataImport): Promise<void> {
  const onDevice = tx.occasion.receivedAt === null;
  const parts = onDevice ? await tx.list(importPart, { dataImportId: id }) : [];
  let left = onDevice ? 0 : partsToClear;
  for (const last = Math.max(0, left - 25 * partsInStep); left > last && parts.length < partsInStep; ) {
    left -= 1;
    const part = await tx.find(importPart, partId(id, left));
    if (part) parts.push(part);
  }
  for (const part of parts) await clearPart(tx, part);
  await tx.update(dataImport, id, { partsToClear: left, nextDueAt: left > 0 ? tx.now : null });
}
