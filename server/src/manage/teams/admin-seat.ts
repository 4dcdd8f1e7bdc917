import { phrase } from '@kith/shared/messages/wording';
import { seatId, teamMember } from '@kith/shared/model/core-entities';
import { Refusal } from '@kith/shared/model/refusal';
import type { Actor } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { takeSeat } from '@kith/shared/people/mutations';
import { toldOfChanges } from '@kith/shared/people/team';
import { audit } from '../../audit/audit.ts';
import { findAccounts, isDisabled } from '../../auth/accounts.ts';
import type { Sql } from '../../db/pool.ts';
import { notify } from '../../features/alerts/notify.ts';
import { lockForWriting } from '../../sync/locks.ts';
import type { Store } from '../../sync/store.ts';
import { type Batch, write } from '../../sync/write.ts';
import { auditDeparture } from './audit-departure.ts';
import { unseat } from './members.ts';

/** An admin who is in the team already keeps the seat that they have. */
export function openRecord(store: Store, admin: Actor, personId: string): Promise<void> {
  return write(store, [personId, admin.id], async (batch) => {
    // Read again under the account's lock, so that a seat cannot slip in behind a demotion or a disabling.
    const [current] = await findAccounts(batch.sql, { id: admin.id });
    if (!current || current.role === 'member' || (await isDisabled(batch.sql, admin.id)))
      throw new Refusal('openingNeedsAdmin');

    await batch.run(admin, personId, async (tx) => {
      const cared = await tx.find(person, personId);
      if (!cared) throw new Refusal('personGone');
      if (await tx.find(teamMember, seatId(personId, admin.id))) return;
      await takeSeat(tx, { personId, role: 'carer', registeredPerson: false, asAdmin: true });

      const title = phrase('notice.adminJoined', { name: admin.name, person: shortName(cared) });
      const notice = { type: 'adminJoined', entity: null, recordId: null, title };
      for (const { userId } of toldOfChanges(await tx.list(teamMember)))
        await notify(tx, tx.occasion.mutationId, userId, {
          ...notice,
          body: phrase('notice.adminJoinedBody'),
        });
      await audit(batch.sql, { by: admin.id, action: 'adminSeatTaken', accountId: admin.id, personId });
    });
  });
}

/** The people whose records an account has open as an admin. */
export async function openedBy(sql: Sql, userId: string): Promise<string[]> {
  const text = 'select person_id as id from team_member where user_id = $1 and as_admin order by person_id';
  return (await sql.query<{ id: string }>(text, [userId])).rows.map(({ id }) => id);
}

/**
 * For the write in which an account is demoted or disabled. That write locks the account and the people of
 * `openedBy` together, which keeps the locks in order; a seat taken since that was read is locked here.
 */
export async function endAdminSeats(batch: Batch, by: Actor, userId: string): Promise<void> {
  await lockForWriting(batch.sql, await openedBy(batch.sql, userId));
  for (const personId of await openedBy(batch.sql, userId)) {
    const seat = await unseat(batch, by, { id: seatId(personId, userId), personId });
    await auditDeparture(batch.sql, by.id, seat);
  }
}
