import { phrase } from '@kith/shared/messages/wording';
import { seatId, teamMember } from '@kith/shared/model/core-entities';
import { rowsOf } from '@kith/shared/model/entity';
import { Refusal } from '@kith/shared/model/refusal';
import type { Actor } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { type Decision, type RemovalRequest, removalRequest } from '@kith/shared/removals/entities';
import { audit } from '../../audit/audit.ts';
import type { Sql } from '../../db/pool.ts';
import { unseat } from '../../manage/teams/members.ts';
import type { Store } from '../../sync/store.ts';
import { selectRows } from '../../sync/tables.ts';
import { type Batch, write } from '../../sync/write.ts';
import { notify } from '../alerts/notify.ts';
import { tellAccount } from '../notices/accounts.ts';
import { departureOf } from '../notices/removals.ts';

/** To the admin whom it is about, a request is one that does not exist. */
async function findOpen(sql: Sql, admin: Actor, id: string): Promise<RemovalRequest> {
  const [request] = rowsOf(removalRequest, await selectRows(sql, removalRequest, { id }));
  if (!request || request.memberId === admin.id) throw new Refusal('requestGone');
  if (request.state !== 'open') throw new Refusal('requestClosed');
  return request;
}

/**
 * The note is for the requester alone, since it may answer their reason. An approval is told under the
 * occurrence of the departure that follows, so it takes the place of the usual notice of that.
 */
function tellBothSides(
  batch: Batch,
  admin: Actor,
  { id, personId, userId: requesterId, memberId }: RemovalRequest,
  { outcome, note }: Decision,
): Promise<void> {
  return batch.run(admin, personId, async (tx) => {
    const seat = await tx.get(teamMember, seatId(personId, memberId));
    const names = { member: seat.name, person: shortName(await tx.get(person, personId)) };
    const approved = outcome === 'approved';
    const type = approved ? 'delinkApproved' : 'delinkDenied';
    for (const userId of new Set([requesterId, memberId])) {
      const side = userId === memberId ? 'member' : 'requester';
      const title = phrase(`notice.${side}.${outcome}`, names);
      const plain = phrase(`notice.${side}.${outcome}Body`);
      const body =
        note && userId === requesterId ? phrase('notice.adminsNote', { body: plain, note }) : plain;
      const occurrence = approved ? departureOf(seat) : `${id}/denied`;
      // A leaver keeps nothing about the person, so their row is the account's own.
      if (approved && side === 'member') await tellAccount(batch, userId, { type, title, body, occurrence });
      else await notify(tx, occurrence, userId, { type, entity: null, recordId: null, title, body });
    }
  });
}

export async function decideRequest(store: Store, admin: Actor, given: Decision): Promise<void> {
  const { id, outcome } = given;
  const note = given.note.trim();
  const { personId } = await findOpen(store.pool, admin, id);
  await write(store, [personId], async (batch) => {
    // Read again under the person's lock, so that of two admins only the first decides.
    const request = await findOpen(batch.sql, admin, id);
    await batch.run(admin, personId, (tx) =>
      tx.update(removalRequest, id, { state: outcome, closedAt: tx.now, decidedBy: admin.id, note }),
    );
    await tellBothSides(batch, admin, request, { id, outcome, note });
    if (outcome === 'approved')
      await unseat(batch, admin, { id: seatId(personId, request.memberId), personId });
    const action = outcome === 'approved' ? 'removalApproved' : 'removalDenied';
    await audit(batch.sql, { by: admin.id, action, accountId: request.memberId, personId });
  });
}
