import type { Account } from '@kith/shared/accounts/entities';
import { notification } from '@kith/shared/alerts/entities';
import { receipt, teamMember } from '@kith/shared/model/core-entities';
import { Refusal } from '@kith/shared/model/refusal';
import { audit } from '../audit/audit.ts';
import { findAccounts } from '../auth/accounts.ts';
import { endSignIns } from '../auth/end-sign-ins.ts';
import type { Sql } from '../db/pool.ts';
import { withdrawHoursOfErased } from '../features/appointments/erasure.ts';
import { entitiesScoped, publish } from '../sync/publish.ts';
import type { Store } from '../sync/store.ts';
import { fieldsOf, selectRows, snakeCase } from '../sync/tables.ts';
import { Batch } from '../sync/write.ts';
import { type Column, columnsHoldingAccounts, quote } from './catalogue.ts';
import { markErased, wasErased } from './erased.ts';
import { holdFeeds, holding, idsFrom } from './holding.ts';
import { requireErasable } from './may-erase.ts';
import { hasAny } from './rewrite.ts';
import { findTraces, replaceInNotices, replaceMakers, replaceNames } from './traces.ts';

/** What nobody else has a copy of. */
async function deleteOwnRows(sql: Sql, { registry }: Store, { id, email }: Account): Promise<void> {
  await sql.query(
    `delete from graphile_worker._private_jobs where ${hasAny('payload::text', '$2')}
     or payload->>'notificationId' in (select id::text from notification where user_id = $1)`,
    [id, [id, JSON.stringify(email)]],
  );
  await sql.query(`delete from verification where ${hasAny('identifier || value', '$1')}`, [[id, email]]);
  await sql.query(`delete from throttle where ${hasAny('key', '$1')}`, [[id, email]]);
  const own = entitiesScoped(registry, 'account').map(({ name }) => snakeCase(name));
  for (const table of ['feed', 'feed_heads', ...own.filter((name) => name !== 'account')])
    await sql.query(`delete from ${quote(table)} where user_id = $1`, [id]);
}

/** Its seats, invitations and the like go through the write path, so that open alerts and reminders find someone else. */
async function leaveTeams(sql: Sql, store: Store, target: Account, holders: Column[]): Promise<void> {
  const batch = new Batch(store, sql);
  const kinds = entitiesScoped(store.registry, 'person');
  for (const entity of [...kinds.filter((kind) => kind !== teamMember), teamMember]) {
    const holds = (field: string): boolean =>
      holders.some(
        (one) => one.table === snakeCase(entity.name) && one.column === snakeCase(field) && !one.nullable,
      );
    for (const field of fieldsOf(entity).filter((name) => name === 'userId' || holds(name))) {
      for (const { id, personId } of await selectRows(sql, entity, { [field]: target.id }))
        await batch.run(
          target,
          String(personId),
          async (tx) => (await tx.find(entity, id)) && tx.erase(entity, id),
        );
    }
  }
  await batch.save();
  await publish(sql, store.registry, batch.saved, batch.now);
}

async function deleteAccount(sql: Sql, id: string, holders: Column[]): Promise<void> {
  for (const { table, column, nullable } of holders) {
    const change = nullable
      ? `update ${quote(table)} set ${quote(column)} = null`
      : `delete from ${quote(table)}`;
    await sql.query(`${change} where ${quote(column)} = $1`, [id]);
  }
  await sql.query('delete from account where id = $1', [id]);
}

const teamsOf = 'select person_id from team_member where user_id = $1 union select unnest($2::uuid[])';
const readersOf = `select user_id from team_member where person_id = any($1)
  union select user_id from notification where person_id is null and ${hasAny(`title || ' ' || body`, '$2')}`;

/** All of it happens, or none. Gives the accounts whose shapes held its name. `by` is null for the command line. */
export async function eraseAccount(store: Store, by: string | null, id: string): Promise<string[]> {
  const [found] = await findAccounts(store.pool, { id });
  if (!found && (await wasErased(store.pool, id))) return [id];
  if (!found) throw new Refusal('nothingToErase');
  await requireErasable(store.pool, by, found);
  const traces = await findTraces(store, found);

  async function concerned(sql: Sql): Promise<string[]> {
    traces.personIds = await idsFrom(sql, teamsOf, [id, traces.personIds]);
    const readers = await idsFrom(sql, readersOf, [
      traces.personIds,
      [...traces.names, traces.account.email],
    ]);
    return [id, ...traces.personIds, ...readers];
  }

  return holding(store, concerned, async (sql, held) => {
    const [target] = await findAccounts(sql, { id });
    if (!target) return [id];
    await requireErasable(sql, by, target);
    // What everyone sees comes first, because changing it takes every feed's head.
    await withdrawHoursOfErased(sql, store, id);
    const common = await replaceNames(sql, store, entitiesScoped(store.registry, 'everyone'), traces);
    await holdFeeds(sql, held);
    const holders = await columnsHoldingAccounts(sql);
    await endSignIns(sql, id, 'erased');
    await deleteOwnRows(sql, store, target);
    await leaveTeams(sql, store, target, holders);
    await deleteAccount(sql, id, holders);
    const others = entitiesScoped(store.registry, 'person', 'record', 'account').filter(
      (entity) => entity !== notification && entity !== receipt,
    );
    await replaceNames(sql, store, others, traces);
    await replaceInNotices(sql, store, traces);
    await replaceMakers(sql, store, traces);
    await markErased(sql, id);
    await audit(sql, { by, action: 'accountErased', accountId: id });
    const revoke =
      'update feed_heads set revocations = revocations + 1 where $2 or user_id = any($1) returning user_id';
    return [id, ...(await idsFrom(sql, revoke, [held, common > 0]))];
  });
}
