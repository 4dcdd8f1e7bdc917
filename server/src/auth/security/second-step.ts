import { phrase } from '@kith/shared/messages/wording';
import { Refusal } from '@kith/shared/model/refusal';
import { tellAccount } from '../../features/notices/accounts.ts';
import type { Store } from '../../sync/store.ts';
import { write } from '../../sync/write.ts';
import { announce } from './announce.ts';
import { hashBackupCode, isAppCode, stepOf } from './codes.ts';
import { codeGuesses, countGuess, forgetGuesses, TooManyGuesses } from './guesses.ts';
import { decryptKey, findTotp } from './totp.ts';

async function spendAppCode(store: Store, userId: string, key: Buffer, code: string): Promise<void> {
  const step = stepOf(key, code, store.clock());
  if (step === undefined) throw new Refusal('wrongCode');
  const spend = 'update totp set last_step = $2 where user_id = $1 and last_step < $2';
  if (!(await store.pool.query(spend, [userId, step])).rowCount) throw new Refusal('codeUsed');
}

function spendBackupCode(store: Store, userId: string, code: string): Promise<void> {
  return write(store, [userId], async (batch) => {
    const spend = 'delete from backup_code where user_id = $1 and hash = $2';
    const { rowCount } = await batch.sql.query(spend, [userId, hashBackupCode(userId, code)]);
    if (!rowCount) throw new Refusal('wrongCode');
    await announce(batch, userId, 'backupCodeUsed');
  });
}

/** Whoever is guessing has the password, which its owner should hear, though only once a day. */
function warnOfGuessing(store: Store, userId: string): Promise<void> {
  return write(store, [userId], (batch) =>
    tellAccount(batch, userId, {
      type: 'accountSecurity',
      title: phrase('securityNotice.codesGuessed'),
      body: phrase('securityNotice.ifNotYou'),
      occurrence: `codes guessed ${batch.now.slice(0, 10)}`,
    }),
  );
}

/** Comes after the right password. Where TOTP is on, it refuses unless it can use up `code`. */
export async function passSecondStep(
  store: Store,
  secret: string,
  userId: string,
  code: string,
): Promise<void> {
  const totp = await findTotp(store.pool, userId);
  if (!totp?.isOn) return;
  if (code.trim() === '') throw new Refusal('codeNeeded');
  await countGuess(store, codeGuesses(userId)).catch(async (error: unknown) => {
    if (error instanceof TooManyGuesses) await warnOfGuessing(store, userId);
    throw error;
  });
  if (isAppCode(code)) await spendAppCode(store, userId, await decryptKey(secret, userId, totp), code);
  else await spendBackupCode(store, userId, code);
  await forgetGuesses(store.pool, codeGuesses(userId));
}
