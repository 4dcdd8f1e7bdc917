import { phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { invitation } from '@kith/shared/people/entities';
import { audit } from '../../audit/audit.ts';
import { dropDeliveries } from '../../auth/devices/drop-deliveries.ts';
import { endSignIns } from '../../auth/end-sign-ins.ts';
import { endResetLinks } from '../../auth/password-reset/end-links.ts';
import type { Sql } from '../../db/pool.ts';
import { withdrawHoursOf } from '../../features/appointments/hours.ts';
import { tellAccount } from '../../features/notices/accounts.ts';
import type { Batch } from '../../sync/write.ts';
import { endAdminSeats } from '../teams/admin-seat.ts';
import { type Acting, actOn } from './act-on.ts';

async function peopleOf(sql: Sql, userId: string): Promise<string[]> {
  const { rows } = await sql.query<{ id: string }>(
    'select person_id as id from team_member where user_id = $1 union select person_id from invitation where invited_by = $1',
    [userId],
  );
  return rows.map(({ id }) => id);
}

async function shutOut({ sql }: Batch, accountId: string): Promise<void> {
  await endSignIns(sql, accountId, 'wipe');
  // The address of an email is its account's id.
  await dropDeliveries(sql, [{ id: accountId }]);
  await endResetLinks(sql, accountId);
}

/**
 * Each seat carries the fact, so that phones judge who can be alerted as the server does, and so that
 * the change routes the team's open alerts again. One super admin always remains: whoever is acting.
 */
export async function setDisabled(acting: Acting, disabled: boolean): Promise<void> {
  const { store, by, accountId } = acting;
  const people = await peopleOf(store.pool, accountId);
  const done = await actOn(
    acting,
    disabled ? 'disable' : 'other',
    async (batch, target) => {
      if (target.disabled === disabled) return true;
      // It has joined a team whose lock is not held.
      if ((await peopleOf(batch.sql, accountId)).some((id) => !people.includes(id))) return false;
      await batch.sql.query('update account set disabled_at = $2 where id = $1', [
        accountId,
        disabled ? batch.now : null,
      ]);
      if (disabled) await endAdminSeats(batch, by, accountId);
      if (disabled) await batch.run(by, undefined, (tx) => withdrawHoursOf(tx, accountId));
      for (const personId of people)
        await batch.run(by, personId, async (tx) => {
          for (const { id } of await tx.list(teamMember, { userId: accountId }))
            await tx.update(teamMember, id, { disabled });
          for (const { id } of await tx.list(invitation, { invitedBy: accountId }))
            await tx.erase(invitation, id);
        });
      await audit(batch.sql, {
        by: by.id,
        action: disabled ? 'accountDisabled' : 'accountEnabled',
        accountId,
      });
      if (disabled) await shutOut(batch, accountId);
      else
        await tellAccount(batch, accountId, {
          type: 'accountSecurity',
          title: phrase('accountAdmin.told.enabled'),
          body: phrase('accountAdmin.told.enabledText', { name: by.name }),
        });
      return true;
    },
    people,
  );
  if (!done) await setDisabled(acting, disabled);
}
