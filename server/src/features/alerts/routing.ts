import { type Alert, alert, notification, notificationId } from '@kith/shared/alerts/entities';
import { alertTiming, nextEscalation } from '@kith/shared/alerts/escalation';
import { countsAsTold, firstToTell, reachable } from '@kith/shared/alerts/rules';
import { type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import type { Source } from '@kith/shared/model/layer';
import { differing } from '@kith/shared/model/merge';
import type { Transaction } from '@kith/shared/model/transaction';
import { person } from '@kith/shared/people/entities';
import type { ServerEffect } from '../../sync/store.ts';
import { accountWants, notify, saying } from './notify.ts';
import { wordAlert } from './wording.ts';

/** Where an admin has switched the type off for all who would be told first, it goes to the whole team at once. */
async function audienceOf(open: Alert, team: TeamMember[], source: Source): Promise<TeamMember[]> {
  const first = firstToTell(team, open.recordedBy);
  for (const { userId } of open.widened ? [] : first)
    if (countsAsTold(userId, team, open.recordedBy) && (await accountWants(source, userId, open.type)))
      return first;
  return team;
}

/** Puts an alert in the inbox of each member who should have it and does not yet. */
async function route(tx: Transaction, source: Source, open: Alert): Promise<void> {
  const team = reachable(await tx.list(teamMember));
  const stillHere = open.sentTo.filter((userId) => team.some((member) => member.userId === userId));
  const added = (await audienceOf(open, team, source))
    .map(({ userId }) => userId)
    .filter((userId) => !stillHere.includes(userId));
  const { id: alertId, personId, type, entity, recordId } = open;
  const wording = wordAlert(open, await tx.get(person, personId), tx.now);
  for (const userId of added)
    await notify(tx, alertId, userId, { type, entity, recordId, alertId, ...wording });

  // "Sent" stops being true once nobody whom it reached still counts.
  const reached = open.reached.filter((userId) => countsAsTold(userId, team, open.recordedBy));
  const routed = {
    sentTo: [...stillHere, ...added],
    reached,
    sentAt: reached.length > 0 ? open.sentAt : null,
  };
  if (differing(routed, open).length > 0) await tx.update(alert, alertId, routed);
}

/** The same inbox row becomes unread and is delivered again, for those who can acknowledge it. */
async function repeat(tx: Transaction, open: Alert): Promise<void> {
  const team = await tx.list(teamMember);
  const wording = saying(wordAlert(open, await tx.get(person, open.personId), tx.now));
  for (const userId of open.sentTo.filter((userId) => countsAsTold(userId, team, open.recordedBy))) {
    const row = await tx.find(notification, notificationId(open.id, userId));
    if (row) await tx.update(notification, row.id, { ...wording, repeats: row.repeats + 1, readAt: null });
  }
}

/** Open alerts follow the team, so that one is never left with nobody who can acknowledge it. */
export const alertRouting: ServerEffect = {
  async react(tx, source) {
    const changes = tx.changes();
    for (const { before, after } of changesTo(alert, changes)) {
      if (!after) continue;
      if (!before)
        await tx.update(alert, after.id, {
          nextDueAt: nextEscalation(tx.now, await alertTiming.of(tx), tx.now),
        });
      if (before && after.repeats > before.repeats) await repeat(tx, after);
      if (after.repeats !== before?.repeats) await route(tx, source, after);
      if (after.acknowledgedBy && !before?.acknowledgedBy) {
        const own = await tx.find(notification, notificationId(after.id, after.acknowledgedBy));
        if (own?.readAt === null) await tx.update(notification, own.id, { readAt: tx.now });
      }
    }
    if (changesTo(teamMember, changes).length === 0) return;
    for (const open of await tx.list(alert, { acknowledgedAt: null })) await route(tx, source, open);
  },
};
