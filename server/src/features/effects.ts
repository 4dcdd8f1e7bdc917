import { channels } from '../delivery/channels.ts';
import { queueDeliveries } from '../delivery/queue.ts';
import { erasedStayErased } from '../erasure/erased.ts';
import { rewordOlderNotices } from '../languages/older-notices.ts';
import { auditPushedDepartures } from '../manage/teams/audit-departure.ts';
import type { ServerEffect } from '../sync/store.ts';
import { dropUnwanted } from './alerts/notify.ts';
import { alertRouting } from './alerts/routing.ts';

import { guardHours } from './appointments/hours.ts';
import { tellOfLostSlots } from './appointments/lost-slots.ts';
import { followAppointments } from './appointments/notices.ts';

import { dropUnusedContents } from './attachments/contents.ts';

import { checkInEffects } from './check-ins/parts.ts';
import { driveFollowsSeat } from './drive/connection.ts';
import { silenceEndedRechecks } from './glucose/recheck-schedule.ts';
import { windNoticeClocks } from './notices/clocks.ts';
import { followLoggedDoses } from './notices/doses.ts';
import { entryNotices } from './notices/entries.ts';
import { removalNotices } from './notices/removals.ts';
import { teamworkNotices } from './notices/teamwork.ts';
import { reminderEffects } from './reminders/parts.ts';
import { followRemovalRequests } from './removals/follow-requests.ts';
import { requestNotices } from './requests/notices.ts';
import { leaving } from './team/leaving.ts';

/** In this order: a later effect sees what an earlier one wrote. */
export const effects: ServerEffect[] = [
  erasedStayErased,
  leaving,
  driveFollowsSeat,
  dropUnusedContents,
  ...reminderEffects,
  ...checkInEffects,
  guardHours,
  followAppointments,
  tellOfLostSlots,
  alertRouting,
  silenceEndedRechecks,
  followLoggedDoses,
  teamworkNotices,
  requestNotices,
  removalNotices,
  followRemovalRequests,
  auditPushedDepartures,
  entryNotices,
  windNoticeClocks,
  rewordOlderNotices,
  dropUnwanted,
  queueDeliveries(channels),
];
