import * as z from 'zod/mini';
import { raiseAlert } from '../alerts/mutations.ts';
import type { NewPhrase } from '../alerts/phrases.ts';
import { noteCorrectedTime, recordedHere } from '../import/provenance.ts';
import { medicine } from '../medicines/entities.ts';
import { t } from '../messages/translate.ts';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { changeRecord, restoreRecord } from '../model/editing.ts';
import { sameValue } from '../model/merge.ts';
import { defineMutation, getEvenIfDeleted } from '../model/mutation.ts';
import { requireRight } from '../model/permission.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { person } from '../people/entities.ts';
import { defineVisitMutation, visitArg } from '../visits/in-visit.ts';
import { type Assessment, assess, findDanger, type Values } from './classify.ts';
import {
  type BloodPressureSession,
  bloodPressureLimits,
  bloodPressureRange,
  bloodPressureRoutine,
  bloodPressureSession,
  medicineSnapshot,
  reading,
  readingLimit,
  routineFields,
  sessionFields,
  snapshotOf,
} from './entities.ts';
import { bloodPressureOwnRanges, ownRanges, pressureLimits, pressureRulesFor } from './own-ranges.ts';

export const valuesPhrase = ({ systolic, diastolic, pulse }: Values): NewPhrase => ({
  key: pulse ? 'bloodPressure.valuesWithPulse' : 'bloodPressure.values',
  params: { systolic: Math.round(systolic), diastolic: Math.round(diastolic), pulse: Math.round(pulse ?? 0) },
});

async function assessAndAlert(
  tx: Transaction,
  {
    id,
    personId,
    takenAt,
    readings,
    importId,
  }: Pick<BloodPressureSession, 'id' | 'personId' | 'takenAt' | 'readings' | 'importId'>,
  corrected: boolean,
): Promise<Assessment> {
  const { ranges, limits } = await pressureRulesFor(tx);
  if (importId) return { ...assess(readings, ranges, limits), dangerous: false };
  const danger = findDanger(readings, ranges, limits);
  if (danger) {
    await raiseAlert(
      tx,
      {
        type: 'bloodPressureAlert',
        personId,
        entity: bloodPressureSession.name,
        recordId: id,
        takenAt,
        headline: { key: `bloodPressure.alert.${danger.cause}`, params: {} },
        detail: valuesPhrase(danger.values),
      },
      corrected,
    );
  }
  return assess(readings, ranges, limits);
}

export const recordBloodPressure = defineVisitMutation({
  name: 'bloodPressure.record',
  args: z.object({
    ...recordArgs,
    ...visitArg,
    ...sessionFields,
    notes: z.nullish(sessionFields.notes),
    medicineTiming: z.optional(sessionFields.medicineTiming),
    /** As the recorder saw them. Without this, they are those that the server has. */
    medicines: z.optional(medicineSnapshot),
  }),
  permission: 'recordReadings',
  creates: bloodPressureSession,
  async effect(tx, args) {
    const assessment = await assessAndAlert(tx, { ...args, ...recordedHere }, false);
    // A device that is still downloading may lack the person, and must show the alert all the same.
    const timeZone = (await tx.find(person, args.personId))?.timeZone ?? 'UTC';
    const medicines = args.medicines ?? snapshotOf(await tx.list(medicine), timeZone, args.takenAt);
    const optional = { notes: args.notes ?? '', medicineTiming: args.medicineTiming ?? 'unknown', medicines };
    await tx.create(bloodPressureSession, {
      ...args,
      ...optional,
      ...assessment,
      ...recordedHere,
      ...tx.stamp,
    });
  },
});

export const sessionEditor = defineDeletingEditor('bloodPressure', {
  entity: bloodPressureSession,
  right: 'correctEntry',
  fields: sessionFields,
  // Only new numbers are classified afresh, so that a change of ranges reclassifies nothing.
  async afterChange(tx, session, before, action) {
    await noteCorrectedTime(tx, bloodPressureSession, session, before);
    if (sameValue(session.readings, before.readings)) return;
    await tx.update(bloodPressureSession, session.id, await assessAndAlert(tx, session, action === 'edited'));
  },
  // A danger must not wait for someone to settle which numbers are right.
  async afterContest(tx, proposed, stored) {
    if (!sameValue(proposed.readings, stored.readings)) await assessAndAlert(tx, proposed, true);
  },
});

/** Goes on with a session that was saved early because a reading was dangerous. */
export const addReading = defineVisitMutation({
  name: 'bloodPressure.addReading',
  args: z.object({ ...recordArgs, ...visitArg, reading }),
  permission: 'recordReadings',
  target: bloodPressureSession,
  async effect(tx, args) {
    await requireRight(tx, 'correctEntry', await getEvenIfDeleted(tx, bloodPressureSession, args.id));
    // A new measurement outweighs a deletion that its taker had not seen.
    await restoreRecord(tx, sessionEditor, args.id);
    const { readings, recordedBy, importId } = await tx.get(bloodPressureSession, args.id);
    if (importId) throw new Refusal('imported');
    if (recordedBy !== tx.actor.id) throw new Refusal('notYours');
    if (readings.length >= readingLimit)
      throw new Refusal('invalid', t('invalid.tooMany', { max: readingLimit }));
    await changeRecord(tx, sessionEditor, args.id, { readings: [...readings, args.reading] }, 'continued');
  },
});

export const setRoutine = defineMutation({
  name: 'bloodPressureRoutine.set',
  args: z.object(routineFields).check(
    z.refine(({ leastReadings, readingsPerSession }) => leastReadings <= readingsPerSession, {
      path: ['leastReadings'],
      error: () => t('bloodPressure.leastTooHigh'),
    }),
  ),
  permission: 'ownAccount',
  async effect(tx, routine) {
    const { id } = tx.actor;
    if (await tx.find(bloodPressureRoutine, id)) await tx.update(bloodPressureRoutine, id, routine);
    else await tx.create(bloodPressureRoutine, { id, userId: id, ...routine });
  },
});

export const bloodPressure: Feature = {
  entities: [
    bloodPressureRange,
    bloodPressureOwnRanges,
    bloodPressureLimits,
    bloodPressureRoutine,
    bloodPressureSession,
  ],
  mutations: [recordBloodPressure, addReading, pressureLimits.set, ownRanges.set, setRoutine],
  editors: [sessionEditor, pressureLimits.editor, ownRanges.editor],
};
