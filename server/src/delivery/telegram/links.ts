import { createHash, randomInt } from 'node:crypto';
import { later, minuteMs } from '@kith/shared/model/zoned-time';
import type { Sql } from '../../db/pool.ts';
import { mayTry } from '../throttle.ts';

export interface Link {
  id: string;
  userId: string;
  chatId: number;
  chatName: string;
  privateText: boolean;
}

export async function findLink(
  sql: Sql,
  by: 'user_id' | 'chat_id',
  value: string | number,
): Promise<Link | undefined> {
  const { rows } = await sql.query<Link>(
    `select link.id, user_id as "userId", chat_id::float8 as "chatId", chat_name as "chatName",
       coalesce(private_text, false) as "privateText"
     from telegram_link as link left join preferences using (user_id) where ${by} = $1`,
    [value],
  );
  return rows[0];
}

/** Its drafts go with it. */
export async function unlink(sql: Sql, { id }: Link): Promise<void> {
  await sql.query('delete from telegram_link where id = $1', [id]);
}

/** Without the characters that are taken for each other. Ten of them hold 49 bits. */
const alphabet = '23456789ABCDEFGHJKMNPQRSTVWXYZ';
const codeLength = 10;
export const codeMinutes = 10;
const guesses = { tries: 5, withinMs: 15 * minuteMs };

const hash = (code: string): Buffer => createHash('sha256').update(code).digest();

/** The code in a text, however it is cased or grouped. */
export function readCode(text: string): string | undefined {
  const code = text.toUpperCase().replace(/[\s-]/g, '');
  return code.length === codeLength && /^\w+$/.test(code) ? code : undefined;
}

/** An account has one code at a time. */
export async function createCode(sql: Sql, userId: string, now: Date): Promise<string> {
  const code = Array.from({ length: codeLength }, () => alphabet[randomInt(alphabet.length)]).join('');
  await sql.query(
    `insert into telegram_code values ($1, $2, $3) on conflict (user_id) do update set code_hash = $2, expires_at = $3`,
    [userId, hash(code), later(now.toISOString(), codeMinutes * minuteMs)],
  );
  return code;
}

export type Redeemed =
  { outcome: 'linked'; userId: string; name: string } | { outcome: 'wrongCode' | 'tooManyGuesses' };

/** For a chat that has no link. It takes the place of the chat that the account had. */
export async function redeemCode(
  sql: Sql,
  code: string,
  chat: { id: number; name: string },
  now: Date,
): Promise<Redeemed> {
  if (!(await mayTry(sql, `telegram code ${chat.id}`, guesses, now))) return { outcome: 'tooManyGuesses' };
  const { rows } = await sql.query<{ id: string; name: string }>(
    `delete from telegram_code as code using account
     where account.id = code.user_id and code_hash = $1 and expires_at > $2 returning account.id, account.name`,
    [hash(code), now],
  );
  const [owner] = rows;
  if (!owner) return { outcome: 'wrongCode' };
  await sql.query('delete from telegram_link where user_id = $1', [owner.id]);
  await sql.query('insert into telegram_link (user_id, chat_id, chat_name) values ($1, $2, $3)', [
    owner.id,
    chat.id,
    chat.name,
  ]);
  return { outcome: 'linked', userId: owner.id, name: owner.name };
}
