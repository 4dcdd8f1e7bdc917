import { createHash } from 'node:crypto';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { appliedMigrations, migrationFiles } from '../db/migrate.ts';
import { type Sql, withCopyPool } from '../db/pool.ts';
import { errorCode, OperatorError } from '../operator-error.ts';
import type { Settings } from '../settings.ts';
import { isBackedUp, ownTables, quoted } from './catalogue.ts';
import { endOfTable, format, type Header, signature } from './format.ts';
import { secretsNeeded } from './needed-secrets.ts';
import { type Checked, checkBackup } from './read-backup.ts';
import { writeWholeFile } from './whole-file.ts';

/** Whatever the database's own settings, values are spelled one way and long work is not cut short. */
export const copySettings = `set local datestyle = iso; set local intervalstyle = postgres; set local timezone = 'UTC';
  set local extra_float_digits = 3; set local bytea_output = hex; set local row_security = off;
  set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0`;

async function* contents(sql: Sql, header: Header): AsyncGenerator<string | Buffer> {
  yield `${signature}${format}\n${JSON.stringify(header)}\n`;
  for (const { name, columns } of header.tables) {
    const rows = sql.query(copyTo(`copy ${quoted([name])} (${quoted(columns)}) to stdout`));
    // It reports a closed connection even after it has been given up.
    yield* rows.on('error', () => undefined);
    yield endOfTable;
  }
}

async function* withChecksum(chunks: AsyncIterable<string | Buffer>): AsyncGenerator<string | Buffer> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) {
    hash.update(chunk);
    yield chunk;
  }
  yield `${hash.digest('hex')}\n`;
}

/** The lock comes before the snapshot: tables that a restore or a migration remade in between would read as empty. */
async function takeSnapshot(sql: Sql, settings: Settings, now: Date): Promise<Header> {
  await sql.query(`begin isolation level repeatable read read only; ${copySettings}`);
  await sql.query('lock table migration in access share mode').catch((error: unknown) => {
    throw errorCode(error) === '42P01' ? new OperatorError('The database holds no Kith data.') : error;
  });
  return {
    madeAt: now.toISOString(),
    migrations: await appliedMigrations(sql, await migrationFiles()),
    needs: await secretsNeeded(sql, settings),
    tables: (await ownTables(sql)).filter(isBackedUp),
  };
}

export interface BackupOptions {
  now?: Date;
  replace?: boolean;
  signal?: AbortSignal;
}

/** Copies one snapshot, holding up no write, and reads the file back before it gets its name. */
export function writeBackup(
  pool: pg.Pool,
  settings: Settings,
  file: string,
  { now = new Date(), replace = false, signal }: BackupOptions = {},
): Promise<Checked> {
  return writeWholeFile(file, replace, (out, partial) =>
    withCopyPool(pool, async (own) => {
      const client = await own.connect();
      const hangUp = (): void => void client.end();
      signal?.addEventListener('abort', hangUp);
      try {
        signal?.throwIfAborted();
        const header = await takeSnapshot(client, settings, now);
        await pipeline(withChecksum(contents(client, header)), createGzip({ level: 4 }), out, { signal });
        await client.query('commit');
      } finally {
        signal?.removeEventListener('abort', hangUp);
        // A connection that was left in the middle of a COPY is of no use to anyone.
        client.release(true);
      }
      return checkBackup(partial, signal);
    }),
  );
}
