import { inEnglish, t } from '@kith/shared/messages/translate';
import { phrase } from '@kith/shared/messages/wording';
import { type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { can } from '@kith/shared/model/permission';
import { Refusal } from '@kith/shared/model/refusal';
import type { Role } from '@kith/shared/model/roles';
import type { Actor, Transaction } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { cancelInvitationsBy, vacateSeat } from '@kith/shared/people/mutations';
import { mustStay, type Obstacle, toldOfChanges } from '@kith/shared/people/team';
import { audit } from '../../audit/audit.ts';
import { notify } from '../../features/alerts/notify.ts';
import type { Store } from '../../sync/store.ts';
import { type Batch, write } from '../../sync/write.ts';
import { auditDeparture } from './audit-departure.ts';

interface SeatNamed {
  id: string;
  personId: string;
}

/** Worded for an admin, who has other ways out than the member has. */
const refusalOf = (obstacle: Obstacle): Refusal => new Refusal(obstacle, t(`teamAdmin.${obstacle}`));

async function findSeat(tx: Transaction, id: string): Promise<TeamMember> {
  const seat = await tx.find(teamMember, id);
  if (!seat) throw new Refusal('memberGone');
  return seat;
}

/** The batch must hold the person's lock. */
export function unseat(batch: Batch, by: Actor, { id, personId }: SeatNamed): Promise<TeamMember> {
  return batch.run(by, personId, async (tx) => {
    const seat = await findSeat(tx, id);
    const obstacle = mustStay(seat, await tx.list(teamMember));
    if (obstacle) throw refusalOf(obstacle);
    await vacateSeat(tx, seat);
    return seat;
  });
}

export function removeFromTeam(store: Store, admin: Actor, seat: SeatNamed): Promise<void> {
  return write(store, [seat.personId], async (batch) =>
    auditDeparture(batch.sql, admin.id, await unseat(batch, admin, seat)),
  );
}

async function tellOfRole(tx: Transaction, seat: TeamMember, role: Role): Promise<void> {
  const names = { name: seat.name, person: shortName(await tx.get(person, seat.personId)) };
  const body = phrase('notice.roleChangedBody', {
    admin: tx.actor.name,
    from: phrase(`role.${seat.role}`),
    to: phrase(`role.${role}`),
  });
  for (const { userId } of [seat, ...toldOfChanges(await tx.list(teamMember))]) {
    if (userId === tx.actor.id) continue;
    const title = phrase(userId === seat.userId ? 'notice.yourRoleChanged' : 'notice.roleChanged', names);
    const notice = { type: 'roleChanged', entity: null, recordId: null, title, body };
    await notify(tx, tx.occasion.mutationId, userId, notice);
  }
}

export function changeRole(
  store: Store,
  admin: Actor,
  { id, personId, role }: SeatNamed & { role: Role },
): Promise<void> {
  return write(store, [personId], (batch) =>
    batch.run(admin, personId, async (tx) => {
      const seat = await findSeat(tx, id);
      if (seat.asAdmin) throw new Refusal('adminSeatRole');
      if (seat.role === role) return;
      if (mustStay(seat, await tx.list(teamMember)) === 'lastCarer') throw refusalOf('lastCarer');
      await tx.update(teamMember, id, { role });
      if (!can({ ...seat, role }, 'invite')) await cancelInvitationsBy(tx, seat);

      const detail = inEnglish(() => ({ from: t(`role.${seat.role}`), to: t(`role.${role}`) }));
      await tellOfRole(tx, seat, role);
      const about = { accountId: seat.userId, personId };
      await audit(batch.sql, { by: admin.id, action: 'memberRoleChanged', ...about, detail });
    }),
  );
}
