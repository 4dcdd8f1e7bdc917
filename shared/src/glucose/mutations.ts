import * as z from 'zod/mini';
import { raiseAlert } from '../alerts/mutations.ts';
import { noteCorrectedTime, recordedHere } from '../import/provenance.ts';
import { believedTime } from '../model/arrival.ts';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { editRecord, restoreRecord } from '../model/editing.ts';
import { line } from '../model/fields.ts';
import { defineMutation, getEvenIfDeleted } from '../model/mutation.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { summarise } from '../model/validate.ts';
import { person } from '../people/entities.ts';
import { defineVisitMutation, visitArg } from '../visits/in-visit.ts';
import { alertIfStillLow, alertOnDangers, assessmentAlert } from './alerts.ts';
import { maySkipKetones, timeOf } from './assessment.ts';
import { assessGlucose, isLow } from './classify.ts';
import {
  type GlucoseReading,
  glucoseDisplay,
  glucoseReading,
  glucoseTreatment,
  ketoneAlert,
  readingFields,
  recheck,
  type Treatment,
  treatmentFields,
} from './entities.ts';
import { ketoneLevel, levelProblems, levelsAccepted, measurementFields } from './levels.ts';
import { glucoseDefaults, glucoseRanges, ownGlucoseRanges, rulesFor } from './ranges.ts';
import {
  cancelRecheck,
  endIfRechecked,
  resumeIfNotRechecked,
  startRecheck,
  startRecheckAfter,
} from './recheck.ts';

/** What follows from a reading's place among the others. */
async function followUp(tx: Transaction, reading: GlucoseReading): Promise<void> {
  if (reading.importId) return;
  if (isLow(reading)) await alertIfStillLow(tx, timeOf(reading));
  await endIfRechecked(tx);
  await startRecheckAfter(tx, reading);
}

export const recordGlucose = defineVisitMutation({
  name: 'glucose.record',
  args: z
    .object({
      ...recordArgs,
      ...visitArg,
      takenAt: readingFields.takenAt,
      value: measurementFields.value,
      unit: measurementFields.unit,
      source: z.nullish(measurementFields.source),
      sensorValue: z.optional(measurementFields.sensorValue),
      ketones: z.optional(readingFields.ketones),
      notes: z.nullish(readingFields.notes),
    })
    .check(levelsAccepted),
  permission: 'recordReadings',
  creates: glucoseReading,
  async effect(tx, { source, sensorValue = null, ketones = null, notes, ...args }) {
    const entered = { ...args, source: source ?? 'fingerPrick', sensorValue, ketones, notes: notes ?? '' };
    const classes = assessGlucose(entered, await rulesFor(tx));
    const reading = { ...entered, ...classes, ketonesSkipped: false, ...recordedHere, ...tx.stamp };
    await tx.create(glucoseReading, reading);
    await alertOnDangers(tx, reading, await rulesFor(tx));
    await followUp(tx, reading);
  },
});

/** Says whether the numbers that are classified have changed. */
function checkChange(reading: GlucoseReading, before: GlucoseReading): boolean {
  const problems = levelProblems(reading);
  if (problems.length > 0) throw new Refusal('invalid', summarise(problems));
  return reading.value !== before.value || reading.ketones !== before.ketones;
}

const readingEditor = defineDeletingEditor('glucose', {
  entity: glucoseReading,
  right: 'correctEntry',
  fields: readingFields,
  // Only new numbers are classified afresh, so that a change of ranges reclassifies nothing.
  async afterChange(tx, reading, before) {
    await noteCorrectedTime(tx, glucoseReading, reading, before);
    if (checkChange(reading, before)) {
      const classes = assessGlucose(reading, await rulesFor(tx));
      const kept = reading.value === before.value && { band: before.band, severity: before.severity };
      const dangerous = classes.dangerous && !reading.importId;
      await tx.update(glucoseReading, reading.id, { ...classes, ...kept, dangerous });
      if (reading.importId) return;
      await alertOnDangers(tx, await tx.get(glucoseReading, reading.id), await rulesFor(tx), before);
    } else if (reading.takenAt === before.takenAt || reading.importId) return;
    await resumeIfNotRechecked(tx);
    await followUp(tx, await tx.get(glucoseReading, reading.id));
  },
  afterDelete: resumeIfNotRechecked,
  afterRestore: followUp,
  // A danger must not wait for someone to settle which numbers are right.
  async afterContest(tx, proposed, stored) {
    if (!checkChange(proposed, stored) || stored.importId) return;
    const rules = await rulesFor(tx);
    await alertOnDangers(tx, proposed, rules, stored);
    await startRecheckAfter(tx, { ...proposed, ...assessGlucose(proposed, rules) });
  },
});

/** Whoever goes on with an assessment answers for the ketones, whoever took the reading. Null skips them. */
export const answerKetones = defineVisitMutation({
  name: 'glucose.answerKetones',
  args: z.object({ ...recordArgs, ...visitArg, ketones: z.nullable(ketoneLevel) }),
  permission: 'recordReadings',
  target: glucoseReading,
  async effect(tx, { id, personId, ketones }) {
    if ((await getEvenIfDeleted(tx, glucoseReading, id)).importId) throw new Refusal('imported');
    if (ketones !== null) {
      // A new measurement outweighs a deletion that its taker had not seen.
      await restoreRecord(tx, readingEditor, id);
      return editRecord(tx, readingEditor, { id, changes: { ketones }, base: { ketones: null } });
    }
    if (!maySkipKetones(await tx.get(person, personId))) throw new Refusal('ketonesNeeded');
    if (await tx.find(glucoseReading, id)) await tx.update(glucoseReading, id, { ketonesSkipped: true });
  },
});

const afterTreatment = (tx: Transaction, { givenAt }: Pick<Treatment, 'givenAt'>): Promise<void> =>
  alertIfStillLow(tx, believedTime(givenAt, tx.stamp));

export const recordTreatment = defineVisitMutation({
  name: 'glucoseTreatment.record',
  args: z.object({ ...recordArgs, ...visitArg, ...treatmentFields }),
  permission: 'recordReadings',
  creates: glucoseTreatment,
  async effect(tx, args) {
    await tx.create(glucoseTreatment, { ...args, ...tx.stamp });
    await afterTreatment(tx, args);
  },
});

const treatmentEditor = defineDeletingEditor<Treatment>('glucoseTreatment', {
  entity: glucoseTreatment,
  right: 'correctEntry',
  fields: treatmentFields,
  afterChange: afterTreatment,
  afterRestore: afterTreatment,
});

export const raiseKetoneAlert = defineMutation({
  name: 'ketoneAlert.raise',
  args: z.object({ ...recordArgs, reason: line }),
  permission: 'alertByHand',
  creates: ketoneAlert,
  async effect(tx, args) {
    await tx.create(ketoneAlert, { ...args, ...tx.stamp });
    const reason = args.reason.trim();
    const words = {
      headline: { key: 'glucose.alert.byHand', params: {} },
      detail: { key: reason ? 'ketoneAlert.because' : 'ketoneAlert.noReason', params: { reason } },
    } as const;
    const cause = { personId: args.personId, entity: ketoneAlert.name, recordId: args.id };
    await raiseAlert(tx, { type: assessmentAlert, ...cause, takenAt: tx.occasion.madeAt, ...words }, false);
  },
});

export const setGlucoseDisplay = defineMutation({
  name: 'glucoseDisplay.set',
  args: z.object({ unit: z.nullable(measurementFields.unit) }),
  permission: 'ownAccount',
  async effect(tx, { unit }) {
    const { id } = tx.actor;
    if (await tx.find(glucoseDisplay, id)) await tx.update(glucoseDisplay, id, { unit });
    else await tx.create(glucoseDisplay, { id, userId: id, unit });
  },
});

export const glucose: Feature = {
  entities: [
    glucoseDefaults,
    glucoseRanges,
    glucoseDisplay,
    glucoseReading,
    glucoseTreatment,
    ketoneAlert,
    recheck,
  ],
  mutations: [
    recordGlucose,
    answerKetones,
    recordTreatment,
    raiseKetoneAlert,
    startRecheck,
    cancelRecheck,
    ownGlucoseRanges.set,
    setGlucoseDisplay,
  ],
  editors: [readingEditor, treatmentEditor, ownGlucoseRanges.editor],
};
