import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import { createTask } from '@kith/shared/tasks/mutations';
import { ListChecks } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatMoment } from '../../ui/format.ts';
import { draftFiles } from '../attachments/draft-files.tsx';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type Later } from '../feature.ts';
import type { CaredFor } from '../people/use-people.ts';
import { taskOutline } from './feature.tsx';
import { TaskForm } from './task-form.tsx';
import { Assignee } from './task-list.tsx';
import { TasksScreen } from './tasks-screen.tsx';

const kind = defineKind({
  ...taskOutline,
  fields: {
    title: { label: 'task.what' },
    details: { label: 'task.details' },
    assigneeId: {
      label: 'task.assignee',
      show: (userId, personId) => <Assignee userId={userId} personId={personId} />,
    },
    dueAt: { label: 'task.dueAt', show: formatMoment },
    done: { label: 'task.state', show: (done) => t(done ? 'task.done' : 'task.toDo') },
  },
  Form: TaskForm,
});

/** An assignee who is not in the other person's team cannot be given their copy. */
function forTeamOf(values: Values, { team }: CaredFor): Values {
  return team.some(({ userId }) => userId === values.assigneeId) ? values : { ...values, assigneeId: null };
}

const NewTask = (): ReactNode => (
  <NewEntryScreen
    title="task.new"
    mutation={createTask}
    right="tasksAndMessages"
    Form={TaskForm}
    files={draftFiles}
    several
    adapt={forTeamOf}
  />
);

export const tasks: Later = {
  kinds: [kind],
  screens: [
    { path: '/tasks', component: TasksScreen },
    { path: '/tasks/new', component: NewTask, withoutHistory: true },
  ],
  more: [{ label: 'task.plural', icon: ListChecks, path: '/tasks', group: 'team' }],
};
