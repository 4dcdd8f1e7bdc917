import { phrase } from '@kith/shared/messages/wording';
import { type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import type { Layer } from '@kith/shared/model/layer';
import type { Transaction } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { toldOfChanges } from '@kith/shared/people/team';
import type { ServerEffect } from '../../sync/store.ts';
import { notify } from '../alerts/notify.ts';
import { tellOutsider } from './outsiders.ts';

/** The occurrence of a seat's ending. Whoever has a notice under it gets no second one. */
export const departureOf = ({ id, joinedAt }: TeamMember): string => `${id}/${joinedAt}`;

/** A leaver keeps nothing of the person, so this row is the account's own and does not say whose team it was. */
function tellRemoved(tx: Transaction, source: Layer, gone: TeamMember): Promise<void> {
  const reader = { id: gone.userId, name: gone.name, phone: gone.phone };
  return tellOutsider(tx, source, reader, {
    type: 'careRecipientRemoved',
    title: phrase('notice.youWereRemoved'),
    body: phrase('notice.youWereRemovedBody'),
    occurrence: departureOf(gone),
  });
}

/** The carers and the person hear that someone has gone, and so does whoever was removed. */
export const removalNotices: ServerEffect = {
  async react(tx, source) {
    for (const { before: gone, after } of changesTo(teamMember, tx.changes())) {
      if (!gone || after) continue;
      const removed = gone.userId !== tx.actor.id;
      const params = { name: gone.name, person: shortName(await tx.get(person, gone.personId)) };
      const notice = {
        type: 'carerRemoved',
        entity: null,
        recordId: null,
        title: phrase(removed ? 'notice.removed' : 'notice.left', params),
        body: phrase('notice.leftBody'),
      };
      for (const { userId } of toldOfChanges(await tx.list(teamMember)))
        if (userId !== tx.actor.id) await notify(tx, departureOf(gone), userId, notice);
      if (removed) await tellRemoved(tx, source, gone);
    }
  },
};
