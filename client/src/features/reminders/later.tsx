import { reminder } from '@kith/shared/reminders/entities';
import { setReminder } from '@kith/shared/reminders/mutations';
import { AlarmClock } from 'lucide-react';
import type { ReactNode } from 'react';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type Later } from '../feature.ts';
import { newReminderPath, remindersPath } from './paths.ts';
import { ReminderDetail } from './reminder-detail.tsx';
import { ReminderForm } from './reminder-form.tsx';
import { RemindersScreen } from './reminders-screen.tsx';
import { timingText } from './words.ts';

const kind = defineKind({
  entity: reminder,
  label: 'reminder.title',
  icon: AlarmClock,
  fields: {
    subject: { label: 'reminder.subject' },
    timing: { label: 'recurrence.label', show: timingText },
    body: { label: 'reminder.body' },
  },
  Detail: ReminderDetail,
  Form: ReminderForm,
});

const NewReminder = (): ReactNode => (
  <NewEntryScreen title="reminder.new" mutation={setReminder} right="setReminders" Form={ReminderForm} />
);

export const reminders: Later = {
  kinds: [kind],
  screens: [
    { path: remindersPath, component: RemindersScreen },
    { path: newReminderPath, component: NewReminder, withoutHistory: true },
  ],
  more: [{ label: 'reminder.plural', icon: AlarmClock, path: remindersPath, group: 'team' }],
};
