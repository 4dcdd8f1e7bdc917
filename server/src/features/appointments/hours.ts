import { account } from '@kith/shared/accounts/entities';
import { availability } from '@kith/shared/appointments/entities';
import { teamMember } from '@kith/shared/model/core-entities';
import { changesTo, rowsOf } from '@kith/shared/model/entity';
import { can } from '@kith/shared/model/permission';
import { Refusal } from '@kith/shared/model/refusal';
import type { Transaction } from '@kith/shared/model/transaction';
import type { ServerEffect } from '../../sync/store.ts';

/** Only clinicians publish hours, and those carry the name that their clinician goes by. */
export const guardHours: ServerEffect = {
  async react(tx, source) {
    const changes = tx.changes();
    for (const { after } of changesTo(availability, changes)) {
      if (!after || after.withdrawnAt) continue;
      const seats = rowsOf(teamMember, await source.list(teamMember, { userId: after.clinicianId }));
      if (!seats.some((seat) => can(seat, 'publishHours'))) throw new Refusal('onlyClinicians');
    }
    for (const { before, after } of changesTo(account, changes)) {
      if (!before || !after || before.name === after.name) continue;
      for (const { id } of await tx.list(availability, { clinicianId: after.id }))
        await tx.update(availability, id, { clinicianName: after.name });
    }
  },
};

/** For an account that can no longer sign in, and so could neither keep its hours nor withdraw them. */
export async function withdrawHoursOf(tx: Transaction, clinicianId: string): Promise<void> {
  for (const { id } of await tx.list(availability, { clinicianId, withdrawnAt: null }))
    await tx.update(availability, id, { withdrawnAt: tx.now });
}
