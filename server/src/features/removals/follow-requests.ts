import { type Account, account } from '@kith/shared/accounts/entities';
import { notification, notificationId } from '@kith/shared/alerts/entities';
import { phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { changesTo, rowsOf } from '@kith/shared/model/entity';
import type { Layer } from '@kith/shared/model/layer';
import type { Transaction } from '@kith/shared/model/transaction';
import { type RemovalRequest, removalRequest } from '@kith/shared/removals/entities';
import type { ServerEffect } from '../../sync/store.ts';
import { inAccountOf, tellOutsider } from '../notices/outsiders.ts';

/** Every admin who can sign in, except the one whom it is about. */
async function decidersOf(source: Layer, { memberId }: RemovalRequest): Promise<Account[]> {
  const admins = [
    ...(await source.list(account, { role: 'admin', disabledAt: null })),
    ...(await source.list(account, { role: 'superAdmin', disabledAt: null })),
  ];
  return rowsOf(account, admins).filter(({ id }) => id !== memberId);
}

/** The notice names nobody and leaves out the reason, because it can show on a lock screen. */
async function announce(tx: Transaction, source: Layer, request: RemovalRequest): Promise<void> {
  const deciders = await decidersOf(source, request);
  if (deciders.length === 0) await tx.update(removalRequest, request.id, { nobodyToDecide: true });
  for (const admin of deciders)
    await tellOutsider(tx, source, admin, {
      type: 'removalRequested',
      title: phrase('notice.removalRequested'),
      body: phrase('notice.removalRequestedBody'),
      occurrence: request.id,
    });
}

/** What is read is not delivered, so no admin is called to a request that has closed. */
async function standDown(tx: Transaction, source: Layer, request: RemovalRequest): Promise<void> {
  for (const admin of await decidersOf(source, request))
    await inAccountOf(tx, source, admin, async (own) => {
      const notice = await own.find(notification, notificationId(request.id, admin.id));
      if (notice?.readAt === null) await own.update(notification, notice.id, { readAt: tx.now });
    });
}

/** A request is open only while both sides are in the team. A requester's go with them, in `leaving`. */
export const followRemovalRequests: ServerEffect = {
  async react(tx, source) {
    for (const { before: gone, after } of changesTo(teamMember, tx.changes())) {
      if (!gone || after) continue;
      for (const { id } of await tx.list(removalRequest, { memberId: gone.userId, state: 'open' }))
        await tx.update(removalRequest, id, { state: 'memberLeft', closedAt: tx.now });
    }
    for (const { before, after } of changesTo(removalRequest, tx.changes())) {
      if (after && !before) await announce(tx, source, after);
      if (before?.state === 'open' && after?.state !== 'open') await standDown(tx, source, before);
    }
  },
};
