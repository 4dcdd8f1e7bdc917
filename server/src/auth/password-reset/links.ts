import { resetMinutes } from '@kith/shared/devices/password-reset';
import { phrase } from '@kith/shared/messages/wording';
import { Refusal } from '@kith/shared/model/refusal';
import type { Actor } from '@kith/shared/model/transaction';
import { later, minuteMs } from '@kith/shared/model/zoned-time';
import { hashPassword } from 'better-auth/crypto';
import { audit } from '../../audit/audit.ts';
import type { Sql } from '../../db/pool.ts';
import { randomToken } from '../../db/secrets.ts';
import { tellAccount } from '../../features/notices/accounts.ts';
import type { Store } from '../../sync/store.ts';
import { type Batch, write } from '../../sync/write.ts';
import { replacePassword } from '../accounts.ts';
import { digest } from '../tokens.ts';

const passwordOf = (userId: string): string => `sha256(convert_to(coalesce(
  (select password from credential where credential.user_id = ${userId} and provider_id = 'credential'), ''), 'utf8'))`;

/** Only a hash is stored, so the token can be shown once and never again. */
export async function issueToken(
  sql: Sql,
  userId: string,
  { madeBy, emailed, now }: { madeBy: string | null; emailed: boolean; now: string },
): Promise<string> {
  const token = randomToken();
  await sql.query('delete from password_reset where user_id = $1 and expires_at <= $2', [userId, now]);
  await sql.query(`insert into password_reset values ($1, $2, $3, $4, ${passwordOf('$2')}, $5)`, [
    digest(token),
    userId,
    madeBy,
    emailed,
    later(now, resetMinutes * minuteMs),
  ]);
  return token;
}

/** By an admin or, without one, the command line. It takes the place of any that was handed over before. */
export async function handOverToken(batch: Batch, userId: string, admin: Actor | undefined): Promise<string> {
  const by = admin?.id ?? null;
  await batch.sql.query('delete from password_reset where user_id = $1 and not emailed', [userId]);
  await audit(batch.sql, { by, action: 'resetLinkMade', accountId: userId });
  await tellAccount(batch, userId, {
    type: 'accountSecurity',
    title: phrase('reset.linkMade'),
    body: admin ? phrase('reset.linkMadeBy', { name: admin.name }) : phrase('reset.linkMadeOnServer'),
  });
  return issueToken(batch.sql, userId, { madeBy: by, emailed: false, now: batch.now });
}

interface Reset {
  userId: string;
  email: string;
  emailed: boolean;
}

export async function readToken(sql: Sql, token: string, now: Date): Promise<Reset> {
  const { rows } = await sql.query<Reset>(
    `select account.id as "userId", email, emailed
     from password_reset join account on account.id = password_reset.user_id
     where token_hash = $1 and expires_at > $2 and disabled_at is null and replaces = ${passwordOf('account.id')}`,
    [digest(token), now],
  );
  if (!rows[0]) throw new Refusal('resetGone');
  return rows[0];
}

/** It signs nobody in, so a second step still stands between the link and the account. */
export async function redeemToken(store: Store, token: string, password: string): Promise<void> {
  const { userId } = await readToken(store.pool, token, store.clock());
  const hash = await hashPassword(password);
  await write(store, [userId], async (batch) => {
    // Read again under the account's lock, so that it cannot be used twice at once.
    const { emailed } = await readToken(batch.sql, token, store.clock());
    const action = emailed ? 'passwordResetByEmail' : 'passwordResetByLink';
    await replacePassword(batch, userId, hash, { by: userId, action });
  });
}
