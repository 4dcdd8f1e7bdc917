import * as z from 'zod/mini';
import { t } from '../messages/translate.ts';
import { believedTime } from '../model/arrival.ts';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { earliestInstant, id } from '../model/fields.ts';
import { differing, pick } from '../model/merge.ts';
import { defineMutation } from '../model/mutation.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { apartMs, later, laterOf, minuteMs } from '../model/zoned-time.ts';
import { person } from '../people/entities.ts';
import { defineVisitMutation, visitArg } from '../visits/in-visit.ts';
import { dueAfterMs } from './doses.ts';
import { alertIfDoubled, medicineOf } from './double-dose.ts';
import {
  type Course,
  courseFields,
  dose,
  doseFields,
  type Medicine,
  medicine,
  medicineFields,
  type Plan,
} from './entities.ts';
import { onClock } from './schedule.ts';

const plansKept = 30;
const slipMs = 15 * minuteMs;

export const endsInOrder = ({ startsOn, endsOn }: { startsOn: string; endsOn?: string | null }): boolean =>
  (endsOn ?? startsOn) >= startsOn;

const madeAt = (tx: Transaction): string => believedTime(tx.occasion.madeAt, tx.occasion);

async function planOf(tx: Transaction, course: Course & { personId: string }, since: string): Promise<Plan> {
  const { personId, schedule, startsOn, endsOn, stoppedOn } = course;
  const { timeZone } = await tx.get(person, personId);
  return { schedule, startsOn, endsOn, stoppedOn, since, sinceOnClock: onClock(timeZone, since) };
}

async function replanned(tx: Transaction, changed: Medicine): Promise<Plan[]> {
  const { plans, savedAt } = changed;
  const previous = plans.at(-1)?.since ?? savedAt;
  // A slip that is mended at once was never the plan, and must leave no dose due.
  if (plans.length === 1 && apartMs(madeAt(tx), savedAt) < slipMs)
    return [await planOf(tx, changed, previous)];
  // Plans stay in their order of arrival, whatever the clocks that made them said.
  return [...plans, await planOf(tx, changed, laterOf(madeAt(tx), previous))].slice(-plansKept);
}

export const createMedicine = defineMutation({
  name: 'medicine.create',
  args: z
    .object({
      ...recordArgs,
      name: medicineFields.name,
      dose: medicineFields.dose,
      purpose: z.nullish(medicineFields.purpose),
      schedule: medicineFields.schedule,
      startsOn: medicineFields.startsOn,
      endsOn: z.optional(medicineFields.endsOn),
    })
    .check(z.refine(endsInOrder, { path: ['endsOn'], error: () => t('medicine.endsBeforeStart') })),
  permission: 'planCare',
  creates: medicine,
  async effect(tx, { purpose, endsOn = null, ...args }) {
    const fields = { ...args, purpose: purpose ?? '', endsOn, stoppedOn: null };
    // A dose that is still due can be logged. Earlier ones were never Kith's to record, and do not show as missed.
    const plan = await planOf(tx, fields, laterOf(later(madeAt(tx), -dueAfterMs), earliestInstant));
    await tx.create(medicine, { ...fields, plans: [plan], ...tx.stamp });
  },
});

export const medicineEditor = defineDeletingEditor('medicine', {
  entity: medicine,
  right: 'planCare',
  fields: medicineFields,
  async afterChange(tx, changed, before) {
    if (differing(pick(changed, Object.keys(courseFields)), before).length === 0) return;
    if (!endsInOrder(changed)) throw new Refusal('invalid', t('medicine.endsBeforeStart'));
    await tx.update(medicine, changed.id, { plans: await replanned(tx, changed) });
  },
});

/** Never refused for being a second dose or for its slot: what was given must be on the record. */
export const logDose = defineVisitMutation({
  name: 'dose.log',
  args: z.object({
    ...recordArgs,
    ...visitArg,
    medicineId: id,
    medicineName: z.optional(medicineFields.name),
    medicineDose: z.optional(medicineFields.dose),
    status: doseFields.status,
    takenAt: doseFields.takenAt,
    slot: z.optional(doseFields.slot),
    comment: z.nullish(doseFields.comment),
  }),
  permission: 'recordReadings',
  creates: dose,
  async effect(tx, { medicineName, medicineDose, slot = null, comment, ...args }) {
    const present = await medicineOf(tx, args.medicineId);
    const snapshot = {
      medicineName: medicineName ?? present.name,
      medicineDose: medicineDose ?? present.dose,
    };
    const logged = { ...args, ...snapshot, slot, comment: comment ?? '', ...tx.stamp };
    await tx.create(dose, logged);
    await alertIfDoubled(tx, logged);
  },
});

export const doseEditor = defineDeletingEditor('dose', {
  entity: dose,
  right: 'correctEntry',
  fields: doseFields,
  afterChange: (tx, corrected, before) => alertIfDoubled(tx, corrected, before),
  afterRestore: (tx, restored) => alertIfDoubled(tx, restored),
  // A danger must not wait for someone to settle which version is right.
  async afterContest(tx, proposed, stored) {
    if (differing(proposed, stored).some((field) => field !== 'comment'))
      await alertIfDoubled(tx, proposed, stored);
  },
});

export const medicines: Feature = {
  entities: [medicine, dose],
  mutations: [createMedicine, logDose],
  editors: [medicineEditor, doseEditor],
};
