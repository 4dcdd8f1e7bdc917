import type { Account } from '@kith/shared/accounts/entities';
import { notification } from '@kith/shared/alerts/entities';
import { replaceWords, withoutAccount } from '@kith/shared/erasure/names';
import { inEnglish, t } from '@kith/shared/messages/translate';
import { type Entity, textOf } from '@kith/shared/model/entity';
import { retold } from '@kith/shared/notifications/words';
import type { Sql } from '../db/pool.ts';
import { entitiesScoped } from '../sync/publish.ts';
import type { Store } from '../sync/store.ts';
import { fieldsOf, snakeCase } from '../sync/tables.ts';
import { columnsNamed, quote } from './catalogue.ts';
import { idsFrom } from './holding.ts';
import { hasAny, rewrite } from './rewrite.ts';

/** Where an account has left its mark. */
export interface Traces {
  account: Account;
  /** Every name that it has gone by. */
  names: string[];
  /** The people whose records may hold one. */
  personIds: string[];
  /** The names that stand for it alone: in one person's record, or outside any. */
  namesIn(personId: string | undefined): string[];
}

const tableOf = (entity: Entity): string => quote(snakeCase(entity.name));
const asJson = (entity: Entity): string => `to_jsonb(${tableOf(entity)}.*)::text`;
const asInJson = (text: string): string => JSON.stringify(text).slice(1, -1);

/** It reads every record, and so runs before any lock is taken. */
export async function findTraces({ pool, registry }: Store, account: Account): Promise<Traces> {
  const stamped = entitiesScoped(registry, 'person', 'record').filter(
    (one) => 'recordedBy' in one.schema.shape,
  );
  const signatures = [
    'select name, person_id from team_member where user_id = $1',
    'select clinician_name, person_id from appointment where clinician_id = $1',
    ...stamped.map((one) => `select recorded_by_name, person_id from ${tableOf(one)} where recorded_by = $1`),
  ];
  const signed = await pool.query<{ name: string; person_id: string }>(signatures.join(' union '), [
    account.id,
  ]);
  const names = [...new Set([account.name, ...signed.rows.map(({ name }) => name)])];
  const known = new Set(signed.rows.map(({ person_id }) => person_id));

  // Some fields keep a name without its id. Where a namesake could be meant, those are left alone.
  const { rows: namesakes } = await pool.query<{ name: string; person_id: string | null }>(
    `select sought as name, person_id from unnest($2::text[]) as sought, account left join team_member on team_member.user_id = account.id
     where account.id <> $1 and sought in (account.name, team_member.name)`,
    [account.id, names],
  );
  const namesIn = (personId: string | undefined): string[] =>
    names.filter((name) =>
      namesakes.every(
        (other) => other.name !== name || (known.has(personId ?? '') && other.person_id !== personId),
      ),
    );

  const mentions = [...entitiesScoped(registry, 'person', 'record'), notification].map(
    (one) =>
      `select person_id from ${tableOf(one)} where person_id is not null and ${hasAny(asJson(one), '$1')}`,
  );
  const sought = [account.id, ...namesIn(undefined).map(asInJson)];
  return { account, names, namesIn, personIds: await idsFrom(pool, mentions.join(' union '), [sought]) };
}

/** In the records of the given kinds that belong to one of the people, or to none. Gives how many changed. */
export async function replaceNames(
  sql: Sql,
  store: Store,
  entities: Entity[],
  traces: Traces,
): Promise<number> {
  let changed = 0;
  const { account, names, namesIn, personIds } = traces;
  for (const entity of entities) {
    const whose = fieldsOf(entity).includes('personId')
      ? 'person_id = any($2) or person_id is null'
      : '$2::uuid[] is not null';
    changed += await rewrite(sql, store, {
      entity,
      where: `(${whose}) and ${hasAny(asJson(entity), '$1')}`,
      values: [[account.id, ...names.map(asInJson)], personIds],
      change: (row) => withoutAccount(row, { id: account.id, names: namesIn(textOf(row, 'personId')) }),
    });
  }
  return changed;
}

/** A notification holds names as plain text. A name that the person shares is left in it, so that it still says who is unwell. */
export async function replaceInNotices(sql: Sql, store: Store, traces: Traces): Promise<void> {
  const { account, names, namesIn, personIds } = traces;
  const { rows: people } = await sql.query<{ id: string; called: string }>(
    `select id, name || ' ' || nickname as called from person where id = any($1)`,
    [personIds],
  );
  const called = new Map(people.map(({ id, called }) => [id, called]));
  await rewrite(sql, store, {
    entity: notification,
    where: `(person_id = any($2) or person_id is null) and ${hasAny(`title || ' ' || body`, '$1')}`,
    values: [[account.email, ...names], personIds],
    change(row) {
      const { personId } = row;
      const theirs = called.get(personId ?? '') ?? '';
      const own = namesIn(personId ?? undefined).filter(
        (name) => replaceWords(theirs, [name], '') === theirs,
      );
      const without = (text: string): string =>
        replaceWords(
          text,
          [account.email, ...own],
          inEnglish(() => t('erased.account')),
        );
      return retold(row, without);
    },
  });
}

/** Tables that hold no records, such as the API keys'. */
export async function replaceMakers(sql: Sql, { registry }: Store, { namesIn }: Traces): Promise<void> {
  const ofRecords = [...registry.entities.keys()].map(snakeCase);
  for (const { table, column } of await columnsNamed(sql, '%\\_by\\_name')) {
    if (ofRecords.includes(table)) continue;
    const text = `update ${quote(table)} set ${quote(column)} = $1 where ${quote(column)} = any($2)`;
    await sql.query(text, [inEnglish(() => t('erased.account')), namesIn(undefined)]);
  }
}
