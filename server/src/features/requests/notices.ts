import { phrase } from '@kith/shared/messages/wording';
import { type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import type { Transaction } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { type FacilityRequest, facilityRequest } from '@kith/shared/requests/entities';
import { mayBeAssigned } from '@kith/shared/requests/rules';
import type { ServerEffect } from '../../sync/store.ts';
import { notify } from '../alerts/notify.ts';

type News = 'Assigned' | 'Status' | 'Adrift';

/** Tells those of the team for whom `concerns` holds, except whoever made the change. */
async function tell(
  tx: Transaction,
  { id, personId, title, status }: FacilityRequest,
  news: News,
  concerns: (seat: TeamMember) => boolean,
): Promise<void> {
  const params = { person: shortName(await tx.get(person, personId)), name: tx.actor.name };
  for (const seat of await tx.list(teamMember)) {
    if (seat.userId === tx.actor.id || !concerns(seat)) continue;
    await notify(tx, `${id}/${tx.occasion.mutationId}`, seat.userId, {
      type: news === 'Assigned' ? 'requestAssigned' : 'requestChanged',
      entity: facilityRequest.name,
      recordId: id,
      title: phrase(`notice.request${news}`, { ...params, status: phrase(`requestStatus.${status}`) }),
      body: title,
    });
  }
}

/** The request keeps the assignee's id, so its history stays true, and screens show that it needs someone. */
async function tellOfLeaver(tx: Transaction, { userId }: TeamMember): Promise<void> {
  for (const request of await tx.list(facilityRequest, { assigneeId: userId, settled: false })) {
    const concerns = (seat: TeamMember): boolean =>
      seat.role === 'carer' || seat.userId === request.recordedBy;
    await tell(tx, request, 'Adrift', (seat) => mayBeAssigned(seat) && concerns(seat));
  }
}

export const requestNotices: ServerEffect = {
  async react(tx) {
    const changes = tx.changes();
    for (const { before, after } of changesTo(facilityRequest, changes)) {
      if (!after) continue;
      const { assigneeId, recordedBy, settled, status } = after;
      if (assigneeId && assigneeId !== before?.assigneeId && !settled)
        await tell(tx, after, 'Assigned', ({ userId }) => userId === assigneeId);
      if (before && before.status !== status)
        await tell(tx, after, 'Status', ({ userId }) => userId === assigneeId || userId === recordedBy);
    }
    for (const { before, after } of changesTo(teamMember, changes))
      if (before && mayBeAssigned(before) && !mayBeAssigned(after)) await tellOfLeaver(tx, before);
  },
};
