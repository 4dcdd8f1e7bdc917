import * as z from 'zod/mini';
import { classifyKetones } from '../glucose/classify.ts';
import { type KetoneReading, ketoneReading } from '../glucose/entities.ts';
import { ketoneLevel } from '../glucose/levels.ts';
import { t } from '../messages/translate.ts';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { instant, wholeNumber } from '../model/fields.ts';
import { defineMutation } from '../model/mutation.ts';
import { requireSeat } from '../model/permission.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { sensorTrace } from '../sensor/entities.ts';
import { addPart } from './add-part.ts';
import {
  type DataImport,
  dataImport,
  importFields,
  importLimits,
  importPart,
  mayUndo,
  partId,
} from './entities.ts';
import { partFields } from './parts.ts';
import { noteCorrectedTime } from './provenance.ts';
import { clearSome } from './remove.ts';

/** An import is a start, its parts and a finish. Only the finish is shown in the queue, where it stands for them all. */
export const startImport = defineMutation({
  name: 'dataImport.start',
  args: z.object({ ...recordArgs, ...importFields }),
  permission: 'recordReadings',
  quiet: true,
  effect: (tx, args) =>
    tx.create(dataImport, {
      ...args,
      arrivedParts: null,
      added: null,
      undoneAt: null,
      undoneBy: null,
      undoneByName: null,
      partsToClear: 0,
      nextDueAt: null,
      ...tx.stamp,
    }),
});

async function ownImport(tx: Transaction, id: string): Promise<DataImport> {
  const record = await tx.get(dataImport, id);
  if (record.recordedBy !== tx.actor.id) throw new Refusal('notYourImport');
  return record;
}

export const addToImport = defineMutation({
  name: 'dataImport.add',
  args: z.object({ ...recordArgs, part: wholeNumber(0, importLimits.parts - 1), ...partFields }),
  permission: 'recordReadings',
  target: dataImport,
  quiet: true,
  bulk: true,
  async effect(tx, { id: dataImportId, personId, part, ...readings }) {
    const record = await ownImport(tx, dataImportId);
    if (part >= record.parts)
      throw new Refusal('invalid', `part: ${t('invalid.wholeNumber', { min: 0, max: record.parts - 1 })}`);
    const id = partId(dataImportId, part);
    if (record.undoneAt || (await tx.find(importPart, id))) return;
    await tx.create(importPart, { id, personId, dataImportId, ...(await addPart(tx, record, readings)) });
  },
});

export const finishImport = defineMutation({
  name: 'dataImport.finish',
  args: z.object(recordArgs),
  permission: 'recordReadings',
  target: dataImport,
  bulk: true,
  async effect(tx, { id }) {
    // Only the server can say what has arrived.
    if ((await ownImport(tx, id)).undoneAt || tx.occasion.receivedAt === null) return;
    const parts = await tx.list(importPart, { dataImportId: id });
    const added = parts.reduce((sum, part) => sum + part.added, 0);
    await tx.update(dataImport, id, { arrivedParts: parts.length, added });
  },
});

/** Parts that arrive after it add nothing. What one step does not remove, the server's scheduler does. */
export const undoImport = defineMutation({
  name: 'dataImport.undo',
  args: z.object(recordArgs),
  permission: 'readRecord',
  target: dataImport,
  async effect(tx, { id }) {
    const record = await tx.get(dataImport, id);
    if (!mayUndo(await requireSeat(tx), record)) throw new Refusal('notYoursToUndo');
    if (record.undoneAt) return;
    const undone = { undoneAt: tx.now, undoneBy: tx.actor.id, undoneByName: tx.actor.name };
    await tx.update(dataImport, id, undone);
    await clearSome(tx, { ...record, partsToClear: record.parts });
  },
});

const ketoneEditor = defineDeletingEditor<KetoneReading>('ketoneReading', {
  entity: ketoneReading,
  right: 'correctEntry',
  fields: { ketones: ketoneLevel, takenAt: instant },
  async afterChange(tx, reading, before) {
    await noteCorrectedTime(tx, ketoneReading, reading, before);
    await tx.update(ketoneReading, reading.id, { ketoneBand: classifyKetones(reading.ketones) });
  },
});

export const imports: Feature = {
  entities: [dataImport, importPart, ketoneReading, sensorTrace],
  mutations: [startImport, addToImport, finishImport, undoImport],
  editors: [ketoneEditor],
};
