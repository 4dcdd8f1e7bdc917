import type { Account } from '@kith/shared/accounts/entities';
import { t } from '@kith/shared/messages/translate';
import { type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { rowsOf, textOf } from '@kith/shared/model/entity';
import { Refusal } from '@kith/shared/model/refusal';
import { person } from '@kith/shared/people/entities';
import { mustStay } from '@kith/shared/people/team';
import { findAccounts, isDisabled } from '../auth/accounts.ts';
import type { Sql } from '../db/pool.ts';
import { selectRows } from '../sync/tables.ts';

async function findSeats(sql: Sql, where: { userId: string } | { personId: string }): Promise<TeamMember[]> {
  return rowsOf(teamMember, await selectRows(sql, teamMember, where));
}

/** `by` is null for the command line, which may do what a superAdmin may. */
export async function requireErasable(sql: Sql, by: string | null, target: Account): Promise<void> {
  if (by === target.id) throw new Refusal('eraseSelf');
  // Read again under the locks: two superAdmins may be erasing each other.
  const [actor] = by ? await findAccounts(sql, { id: by }) : [];
  if (by && (!actor || actor.role === 'member' || (await isDisabled(sql, by))))
    throw new Refusal('noLongerAdmin');
  if (by && target.role !== 'member' && actor?.role !== 'superAdmin') throw new Refusal('eraseAdmin');
  if (target.role === 'superAdmin') {
    const others = `select from account where role = 'superAdmin' and disabled_at is null and id <> $1 for share`;
    if (!(await sql.query(others, [target.id])).rowCount) throw new Refusal('eraseLastSuperAdmin');
  }
  for (const seat of await findSeats(sql, { userId: target.id })) {
    const reason = mustStay(seat, await findSeats(sql, { personId: seat.personId }));
    if (!reason) continue;
    const [whose] = await selectRows(sql, person, { id: seat.personId });
    const code = reason === 'lastCarer' ? 'eraseLastCarer' : 'eraseLastMember';
    throw new Refusal(code, t(`refusal.${code}`, { person: textOf(whose, 'name') ?? '' }));
  }
}
