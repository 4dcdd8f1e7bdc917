import { createPlan } from '@kith/shared/check-ins/plan-mutations';
import { checkInPlan } from '@kith/shared/check-ins/plans';
import { CalendarClock, ClipboardList } from 'lucide-react';
import type { ReactNode } from 'react';
import { onUse } from '../../ui/on-use.tsx';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type Later } from '../feature.ts';
import { timingText } from '../reminders/words.ts';
import { LooseAnswers } from './answer-facts.tsx';
import { AnswerScreen } from './answer-screen.tsx';
import { CorrectionForm } from './answers-form.tsx';
import { CheckInDetail } from './check-in-detail.tsx';
import { checkInOutline } from './feature.tsx';
import { checkInPaths as paths } from './paths.ts';
import { PlanDetail } from './plan-detail.tsx';
import { PlanForm } from './plan-form.tsx';
import { PlansScreen } from './plans-screen.tsx';
import { ChooseScreen, RecordScreen } from './record-screens.tsx';
import { useQuestionnaire } from './use-questionnaires.ts';

const Title = ({ id }: { id: string }): ReactNode => useQuestionnaire(id)?.title;

const kind = defineKind({
  ...checkInOutline,
  fields: {
    title: { label: 'questionnaire.title' },
    answers: { label: 'checkIn.answers', show: (answers) => <LooseAnswers answers={answers} /> },
  },
  fieldsIn: ({ answers }) => (answers ? { answers } : {}),
  Detail: CheckInDetail,
  Form: CorrectionForm,
});

const plan = defineKind({
  entity: checkInPlan,
  label: 'plan.title',
  icon: CalendarClock,
  fields: {
    questionnaireId: { label: 'questionnaire.title', show: (id) => <Title id={id} /> },
    timing: { label: 'recurrence.label', show: timingText },
  },
  Detail: PlanDetail,
  Form: PlanForm,
});

const NewPlan = (): ReactNode => (
  <NewEntryScreen title="plan.new" mutation={createPlan} right="planCare" Form={PlanForm} />
);

export const checkIns: Later = {
  kinds: [kind, plan],
  screens: [
    {
      path: paths.history,
      component: onUse(async () => (await import('./history-screen.tsx')).HistoryScreen),
    },
    { path: paths.plans, component: PlansScreen },
    { path: paths.newPlan, component: NewPlan, withoutHistory: true },
    { path: paths.answer(':id'), component: AnswerScreen, withoutHistory: true },
    { path: paths.choose, component: ChooseScreen, withoutHistory: true },
    { path: paths.record(':questionnaireId', ':version'), component: RecordScreen, withoutHistory: true },
  ],
  more: [{ label: 'checkIn.plural', icon: ClipboardList, path: paths.history, group: 'record' }],
};
