import { randomUUID } from 'node:crypto';
import { account } from '@kith/shared/accounts/entities';
import { rowsOf } from '@kith/shared/model/entity';
import type { NotificationType } from '@kith/shared/notifications/types';
import type { Words } from '@kith/shared/notifications/words';
import type { Batch } from '../../sync/write.ts';
import { notify } from '../alerts/notify.ts';

/** A notice that is about no person's record, and so stays with its account. */
export interface AccountNotice extends Words {
  type: NotificationType;
  /** An account gets one row for each. Without it, every call is a new occurrence. */
  occurrence?: string;
}

export async function tellAccount(
  batch: Batch,
  userId: string,
  { occurrence = randomUUID(), ...notice }: AccountNotice,
): Promise<void> {
  const stored = await batch.source.find(account, userId);
  for (const owner of rowsOf(account, stored ? [stored] : []))
    await batch.run(owner, undefined, (tx) =>
      notify(tx, occurrence, userId, { ...notice, entity: null, recordId: null }),
    );
}

export async function tellAdmins(batch: Batch, notice: AccountNotice): Promise<void> {
  const admins = `select id from account where role <> 'member' and disabled_at is null order by id`;
  for (const { id } of (await batch.sql.query<{ id: string }>(admins)).rows)
    await tellAccount(batch, id, notice);
}
