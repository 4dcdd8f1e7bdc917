import { randomUUID } from 'node:crypto';
import { type Account, account } from '@kith/shared/accounts/entities';
import type { NewAccount } from '@kith/shared/accounts/new-account';
import { phrase } from '@kith/shared/messages/wording';
import { rowsOf } from '@kith/shared/model/entity';
import type { Where } from '@kith/shared/model/layer';
import { Refusal } from '@kith/shared/model/refusal';
import { hashPassword } from 'better-auth/crypto';
import { type Audited, audit } from '../audit/audit.ts';
import type { Sql } from '../db/pool.ts';
import { tellAccount } from '../features/notices/accounts.ts';
import { openFeed } from '../sync/publish.ts';
import type { Store } from '../sync/store.ts';
import { selectRows } from '../sync/tables.ts';
import { type Batch, write } from '../sync/write.ts';
import { endSignIns } from './end-sign-ins.ts';
import { endResetLinks } from './password-reset/end-links.ts';

export async function findAccounts(sql: Sql, where: Where = {}): Promise<Account[]> {
  return rowsOf(account, await selectRows(sql, account, where));
}

export interface PreparedAccount {
  account: Account;
  passwordHash: string;
}

/** Hashing is slow on purpose, so it is done before any lock is taken. */
export async function prepareAccount(
  { password, ...details }: NewAccount,
  role: Account['role'],
): Promise<PreparedAccount> {
  const id = randomUUID();
  return {
    account: {
      id,
      userId: id,
      ...details,
      role,
      personOrder: [],
      defaultPersonId: null,
      language: null,
      locale: null,
    },
    passwordHash: await hashPassword(password),
  };
}

/** The write must lock the account's email. */
export async function createAccount(
  store: Store,
  batch: Batch,
  { account: made, passwordHash }: PreparedAccount,
): Promise<void> {
  if ((await findAccounts(batch.sql, { email: made.email })).length > 0) throw new Refusal('emailTaken');
  await batch.run(made, undefined, (tx) => tx.create(account, made));
  await batch.sql.query(
    `insert into credential (user_id, provider_id, account_id, password) values ($1, 'credential', $2, $3)`,
    [made.id, made.id, passwordHash],
  );
  await openFeed(batch.sql, store.registry, made.id, batch.now);
}

/** Whoever had the old password may have made reset links with it, so those end with the account's own. */
export async function storePassword(sql: Sql, userId: string, hash: string): Promise<void> {
  await sql.query(
    `update credential set password = $2, updated_at = now() where user_id = $1 and provider_id = 'credential'`,
    [userId, hash],
  );
  await endResetLinks(sql, userId);
}

/** The devices keep their records and go on recording. The write must lock the account. */
export async function replacePassword(
  batch: Batch,
  userId: string,
  hash: string,
  how: Pick<Audited, 'by' | 'action'>,
): Promise<void> {
  await storePassword(batch.sql, userId, hash);
  await endSignIns(batch.sql, userId);
  await audit(batch.sql, { ...how, accountId: userId });
  await tellAccount(batch, userId, {
    type: 'accountSecurity',
    title: phrase('reset.changed'),
    body: phrase('reset.changedText'),
  });
}

/** From the command line. */
export async function resetPassword(store: Store, userId: string, password: string): Promise<void> {
  const hash = await hashPassword(password);
  await write(store, [userId], (batch) =>
    replacePassword(batch, userId, hash, { by: null, action: 'passwordResetOnServer' }),
  );
}

export async function isDisabled(sql: Sql, userId: string): Promise<boolean> {
  return (
    (await sql.query('select from account where id = $1 and disabled_at is not null', [userId])).rowCount ===
    1
  );
}
