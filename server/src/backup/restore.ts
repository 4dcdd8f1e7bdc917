import pg from 'pg';
import { appliedMigrations, applyMigrations, lockMigrations, migrationFiles } from '../db/migrate.ts';
import { inTransaction, type Sql, withCopyPool } from '../db/pool.ts';
import { migrateJobs } from '../delivery/worker.ts';
import { OperatorError } from '../operator-error.ts';
import { feedChannel } from '../sync/feed.ts';
import { afterRestore } from './after-restore.ts';
import { attachments, dropOwnObjects, ownTables } from './catalogue.ts';
import { loadTable, openForLoading } from './load-tables.ts';
import { readBackup } from './read-backup.ts';
import { keepStandingOrders } from './standing-orders.ts';
import { copySettings } from './write-backup.ts';

export const inUse = 'Kith is running on this database. Stop every server first.';

/** Every server listens to the feed on a connection of its own, on whichever machine it runs. */
export async function refuseIfServing(sql: Sql): Promise<void> {
  await sql.query('select pg_stat_clear_snapshot()');
  const { rowCount } = await sql.query(
    `select from pg_stat_activity where datname = current_database()
     and (application_name = 'kith feed' or query = 'listen ${feedChannel}')`,
  );
  if (rowCount) throw new OperatorError(inUse);
}

/** A database without accounts has nothing to lose. One of a newer release has tables that this one would miss. */
export async function countAccounts(sql: Sql): Promise<number> {
  const names = (await ownTables(sql)).map(({ name }) => name);
  if (names.length === 0) return 0;
  const advice = 'Restore into an empty database or data folder.';
  if (!names.includes('migration') || !names.includes('account'))
    throw new OperatorError(`The database has a table named ${names[0]}, but is not Kith’s. ${advice}`);
  await appliedMigrations(sql, await migrationFiles()).catch((error: unknown) => {
    throw error instanceof OperatorError
      ? new OperatorError(`The database is from a newer Kith. ${advice}`)
      : error;
  });
  return (await sql.query<{ count: number }>('select count(*)::integer from account')).rows[0]?.count ?? 0;
}

/** Returns the statements that this database user may not run. */
async function attachAgain(sql: Sql, statements: string[]): Promise<string[]> {
  const failed: string[] = [];
  await sql.query('set constraints all immediate');
  for (const statement of statements) {
    await sql.query(`savepoint one; ${statement}; release one`).catch(async () => {
      await sql.query('rollback to one; release one');
      failed.push(statement);
    });
  }
  return failed;
}

async function replaceTables(sql: Sql, file: string, now: Date): Promise<void> {
  const known = await migrationFiles();
  const putOrdersBack = await keepStandingOrders(sql);
  let finishLoading = async (): Promise<void> => undefined;
  const { madeAt } = await readBackup(file, {
    async onHeader({ migrations, tables }) {
      await dropOwnObjects(sql);
      await applyMigrations(
        sql,
        known.filter((name) => migrations.includes(name)),
      );
      finishLoading = await openForLoading(sql, tables);
    },
    onTable: (table, rows) => loadTable(sql, table, rows),
  });
  await finishLoading();
  await applyMigrations(sql, known);
  await putOrdersBack();
  await afterRestore(sql, madeAt, now);
}

export interface RestoreOptions {
  now?: Date;
  /** Runs once no server can start, and before anything is changed. */
  beforeChanging?(): Promise<void>;
}

/** One transaction, so whatever stops it leaves the old data whole. A server that starts meanwhile waits for it. */
export async function restore(
  pool: pg.Pool,
  file: string,
  { now = new Date(), beforeChanging }: RestoreOptions = {},
): Promise<{ notAttached: string[] }> {
  await migrateJobs(pool);
  const replace = async (sql: Sql): Promise<{ notAttached: string[] }> => {
    await sql.query(copySettings);
    await lockMigrations(sql);
    await refuseIfServing(sql);
    await beforeChanging?.();
    const attached = await attachments(sql);
    // A backup takes this table first, so the two cannot deadlock.
    if ((await ownTables(sql)).length > 0) await sql.query('lock table migration');
    await replaceTables(sql, file, now);
    const notAttached = await attachAgain(sql, attached);
    // One that had all but started was not listening yet.
    await refuseIfServing(sql);
    return { notAttached };
  };
  return withCopyPool(pool, (own) => inTransaction(own, replace)).catch((error: unknown) => {
    if (!(error instanceof pg.DatabaseError)) throw error;
    const hint = error.code === '2BP01' ? ` (${error.detail})` : '';
    throw new OperatorError(
      `The database refused the restore: ${error.message}${hint}.`.replace(/\p{Cc}/gu, ' '),
    );
  });
}
