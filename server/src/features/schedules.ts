import type { Schedule } from '../scheduler/schedule.ts';
import { escalationSchedule } from './alerts/escalation-schedule.ts';
import { appointmentSchedule } from './appointments/notices.ts';
import { checkInSchedules } from './check-ins/parts.ts';
import { recheckSchedule } from './glucose/recheck-schedule.ts';
import { undoSchedule } from './import/undo-schedule.ts';
import { noticeSchedule } from './notices/clocks.ts';
import { reminderSchedules } from './reminders/parts.ts';

export const schedules: Schedule[] = [
  escalationSchedule,
  recheckSchedule,
  noticeSchedule,
  ...reminderSchedules,
  ...checkInSchedules,
  appointmentSchedule,
  undoSchedule,
];
