import { Refusal } from '@kith/shared/model/refusal';
import type { Sql } from '../db/pool.ts';

const freshMinutes = 10;

/** A phone that was left unlocked must not be enough to change a role or a secret. */
export async function requireFresh(sql: Sql, signInId: string): Promise<void> {
  const { rowCount } = await sql.query(
    `select from sign_in where id = $1 and confirmed_at > now() - make_interval(mins => $2)`,
    [signInId, freshMinutes],
  );
  if (!rowCount) throw new Refusal('confirmSignIn');
}

export async function markFresh(sql: Sql, signInId: string): Promise<void> {
  await sql.query('update sign_in set confirmed_at = now() where id = $1', [signInId]);
}
