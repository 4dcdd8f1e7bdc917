import type { AuditAction } from '@kith/shared/audit/events';
import type { MessageKey } from '@kith/shared/messages/translate';
import { phrase } from '@kith/shared/messages/wording';
import { audit } from '../../audit/audit.ts';
import { tellAccount } from '../../features/notices/accounts.ts';
import type { Batch } from '../../sync/write.ts';

type NoticeOf<Key> = Key extends `securityNotice.${infer Change}` ? Change : never;

/** Audits a change to how someone signs in and tells them of it, in the transaction that makes it. */
export async function announce(
  batch: Batch,
  userId: string,
  action: NoticeOf<MessageKey> & AuditAction,
  by: string | null = userId,
): Promise<void> {
  await audit(batch.sql, { by, action, accountId: userId });
  await tellAccount(batch, userId, {
    type: 'accountSecurity',
    title: phrase(`securityNotice.${action}`),
    body: phrase(by === userId ? 'securityNotice.ifNotYou' : 'securityNotice.ifNotAsked'),
  });
}
