import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { id, wholeNumber } from '../model/fields.ts';
import { getEvenIfDeleted } from '../model/mutation.ts';
import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import { defineVisitMutation, visitArg } from '../visits/in-visit.ts';
import { marked, storeAnswers } from './answering.ts';
import { checkIn, questionnaire, questionnaireVersion } from './entities.ts';
import { openCheckIn } from './open.ts';
import { createPlan, enrol, leaveProgramme, planEditor, preferPlanTime } from './plan-mutations.ts';
import { checkInPlan } from './plans.ts';
import { enrolment, programme } from './programmes.ts';
import { answers, limits } from './questions.ts';

const opening = { ...recordArgs, questionnaireId: id, version: z.optional(wholeNumber(1, limits.versions)) };

export const openByHand = defineVisitMutation({
  name: 'checkIn.open',
  args: z.object({ ...opening, ...visitArg }),
  permission: 'recordReadings',
  async effect(tx, args) {
    await openCheckIn(tx, { ...args, openedBy: 'hand' });
  },
});

/** Opens and answers at once, so that nobody is asked for what is already done. */
export const recordCheckIn = defineVisitMutation({
  name: 'checkIn.record',
  args: z.object({ ...opening, ...visitArg, answers }),
  permission: 'recordReadings',
  creates: checkIn,
  effect: async (tx, args) =>
    storeAnswers(tx, await openCheckIn(tx, { ...args, openedBy: 'hand' }), args.answers),
});

export const answerCheckIn = defineVisitMutation({
  name: 'checkIn.answer',
  args: z.object({ ...recordArgs, ...visitArg, answers }),
  permission: 'recordReadings',
  target: checkIn,
  effect: async (tx, args) =>
    storeAnswers(tx, checkIn.schema.parse(await getEvenIfDeleted(tx, checkIn, args.id)), args.answers),
});

export const skipCheckIn = defineVisitMutation({
  name: 'checkIn.skip',
  args: z.object({ ...recordArgs, ...visitArg }),
  permission: 'recordReadings',
  target: checkIn,
  async effect(tx, args) {
    if ((await tx.find(checkIn, args.id))?.state === 'waiting')
      await tx.update(checkIn, args.id, { state: 'skipped', nextDueAt: null, ...tx.stamp });
  },
});

const checkInEditor = defineDeletingEditor('checkIn', {
  entity: checkIn,
  right: 'correctEntry',
  fields: { answers },
  async afterChange(tx, record) {
    if (record.state !== 'answered') throw new Refusal('notAnswered');
    await tx.update(checkIn, record.id, await marked(tx, record, record.answers));
  },
  async afterContest(tx, proposed) {
    await marked(tx, proposed, proposed.answers);
  },
});

export const checkIns: Feature = {
  entities: [questionnaire, questionnaireVersion, programme, enrolment, checkInPlan, checkIn],
  mutations: [
    openByHand,
    recordCheckIn,
    answerCheckIn,
    skipCheckIn,
    createPlan,
    preferPlanTime,
    enrol,
    leaveProgramme,
  ],
  editors: [checkInEditor, planEditor],
};
