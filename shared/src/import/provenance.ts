import * as z from 'zod/mini';
import type { Entity, Row } from '../model/entity.ts';
import { id } from '../model/fields.ts';
import type { Transaction } from '../model/transaction.ts';

/** What a reading keeps about the file that it came from. */
export const provenance = {
  /** Null for a reading that was recorded in Kith. */
  importId: z.nullable(id),
  /** The file gave a date alone, and the reading is kept at noon. */
  timeUnknown: z.boolean(),
};

/** Imported readings are history. They raise no alert, and take no part in an assessment or its timer. */
export const notImported = { importId: null } as const;

export const recordedHere = { ...notImported, timeUnknown: false } as const;

type Timed = Row & { takenAt: string; timeUnknown: boolean };

/** Someone who corrects the time knows it. Undoing that correction does not make it unknown again. */
export async function noteCorrectedTime(
  tx: Transaction,
  entity: Entity<Timed>,
  reading: Timed,
  before: Timed,
): Promise<void> {
  if (reading.timeUnknown && reading.takenAt !== before.takenAt)
    await tx.update(entity, reading.id, { timeUnknown: false });
}
