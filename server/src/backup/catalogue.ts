import pg from 'pg';
import { migrationFiles, readMigration } from '../db/migrate.ts';
import type { Sql } from '../db/pool.ts';
import type { Table } from './format.ts';

/** Sign-ins, one-time links, counters and half-sent files. None is backed up, and none outlives a restore. */
export const passing = [
  'sign_in',
  'verification',
  'password_reset',
  'invitation_secret',
  'telegram_code',
  'telegram_draft',
  'drive_state',
  'throttle',
  'upload_piece',
];

/** A restore makes these afresh. */
const derived = ['migration', 'feed', 'feed_state'];

const naming =
  /\b(?:create\s+(?:or\s+replace\s+|unlogged\s+|materialized\s+)?(?:table|view|sequence|function|domain|type)\s+(?:if\s+not\s+exists\s+)?|rename\s+to\s+)"?(\w+)/gi;

/** The schema may be shared, so only what a migration names is Kith's to copy or to drop. */
async function ownNames(): Promise<string[]> {
  const texts = await Promise.all((await migrationFiles()).map((file) => readMigration(file)));
  return ['migration', ...[...texts.join('\n').matchAll(naming)].flatMap(([, name]) => name ?? [])];
}

const ownSchema = '(select oid from pg_namespace where nspname = current_schema())';

export const quoted = (names: string[]): string => names.map(pg.escapeIdentifier).join(', ');

/** With the columns that hold values of their own. */
export async function ownTables(sql: Sql): Promise<Table[]> {
  const { rows } = await sql.query<Table>(
    `select relname as name, array_agg(attname::text order by attnum) as columns
     from pg_class join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = ''
     where relnamespace = ${ownSchema} and relkind = 'r' and relname = any($1)
     group by relname order by relname`,
    [await ownNames()],
  );
  return rows;
}

export const isBackedUp = ({ name }: Table): boolean => !passing.includes(name) && !derived.includes(name);

/** Runs a query whose rows are statements, quoted by Postgres itself. */
export async function statementsFrom(sql: Sql, text: string, names: string[]): Promise<string[]> {
  return (await sql.query<[string]>({ text, values: [names], rowMode: 'array' })).rows.flat();
}

/** Nothing cascades: where something that is not Kith's depends on these, this fails. */
export async function dropOwnObjects(sql: Sql): Promise<void> {
  const drops = await statementsFrom(
    sql,
    `select format('drop %s if exists %s', kind, string_agg(name, ', ')) from (
       select case relkind when 'v' then 'view' when 'm' then 'materialized view' when 'r' then 'table' else 'sequence' end, oid::regclass::text
       from pg_class where relnamespace = ${ownSchema} and relkind in ('v', 'm', 'r', 'S') and relname = any($1)
       union all select 'function', oid::regprocedure::text from pg_proc where pronamespace = ${ownSchema} and proname = any($1)
       union all select 'type', oid::regtype::text from pg_type where typnamespace = ${ownSchema} and typname = any($1)
         and (typrelid = 0 or typrelid in (select oid from pg_class where relkind = 'c'))
     ) as own (kind, name) group by kind
     order by array_position(array['materialized view', 'view', 'table', 'sequence', 'function', 'type'], kind)`,
    await ownNames(),
  );
  for (const drop of drops) await sql.query(drop);
}

/** What an operator has attached to Kith's tables, such as Electric's publication, as statements that attach it again. */
export async function attachments(sql: Sql): Promise<string[]> {
  return statementsFrom(
    sql,
    `with own as (select * from pg_class where relnamespace = ${ownSchema} and relkind in ('r', 'v', 'S') and relname = any($1))
     select statement from (
       select 1, format('alter publication %I add table %I', pubname, relname)
       from own join pg_publication_rel on prrelid = own.oid join pg_publication on pg_publication.oid = prpubid
       union all
       select 2, format('grant %s on %I to %s', privilege_type, relname, case grantee when 0 then 'public' else grantee::regrole::text end)
       from own, aclexplode(relacl) where grantee <> relowner
       union all
       select 3, format('alter table %I owner to %s', relname, relowner::regrole) from own where pg_get_userbyid(relowner) <> current_user
     ) as attached (step, statement) order by step`,
    await ownNames(),
  );
}
