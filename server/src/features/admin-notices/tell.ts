import { phrase } from '@kith/shared/messages/wording';
import { dayMs, hourMs } from '@kith/shared/model/zoned-time';
import type { Words } from '@kith/shared/notifications/words';
import { mayTry } from '../../delivery/throttle.ts';
import { readSyncSettings } from '../../manage/settings.ts';
import type { Store } from '../../sync/store.ts';
import { type Batch, write } from '../../sync/write.ts';
import { type AccountNotice, tellAdmins } from '../notices/accounts.ts';

/** The turn is taken in the notice's own transaction: one process gets it, and a notice that fails gives it back. */
function tellOnce(store: Store, key: string, withinMs: number, notice: AccountNotice): Promise<void> {
  return write(store, [key], async (batch) => {
    if (await mayTry(batch.sql, key, { tries: 1, withinMs }, new Date(batch.now)))
      await tellAdmins(batch, notice);
  });
}

/**
 * Tells the admins that something needs attention, at most once a day for each `condition`.
 * The words leave Kith, so they hold no health data, name, path or secret.
 */
export async function reportHealth(store: Store, condition: string, words: Words): Promise<void> {
  if ((await readSyncSettings(store.pool)).tellOfHealth)
    await tellOnce(store, `health notice ${condition}`, dayMs, { type: 'systemHealth', ...words });
}

export function reportFailedBackup(store: Store): Promise<void> {
  return reportHealth(store, 'backup', {
    title: phrase('adminNotice.backup'),
    body: phrase('adminNotice.backupBody'),
  });
}

export async function reportFaults(store: Store, count: number): Promise<void> {
  if (!(await readSyncSettings(store.pool)).tellOfErrors) return;
  await tellOnce(store, 'fault notice', hourMs, {
    type: 'serverError',
    title: phrase('adminNotice.faults', { count }),
    body: phrase('adminNotice.faultsBody'),
  });
}

/** It gives no name, which would stay in the admins' inboxes after the account was erased. */
export async function reportNewAccount(batch: Batch): Promise<void> {
  if (!(await readSyncSettings(batch.sql)).tellOfNewAccounts) return;
  await tellAdmins(batch, {
    type: 'newAccount',
    title: phrase('adminNotice.newAccount'),
    body: phrase('adminNotice.newAccountBody'),
  });
}
