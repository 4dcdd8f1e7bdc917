import net from 'node:net';
import pg from 'pg';
import { log } from '../log.ts';
import { errorCode } from '../operator-error.ts';
import { inOneTrip } from './in-one-trip.ts';

export type Sql = Pick<pg.ClientBase, 'query'>;

let brokeAt = Number.NEGATIVE_INFINITY;

/** When Postgres stops they all break at once, which is one event. */
function logBreak(error: Error): void {
  if (performance.now() - brokeAt > 5_000)
    log.warn({ code: errorCode(error) }, 'A database connection broke');
  brokeAt = performance.now();
}

/** The driver corks the socket for each statement. Here those that are sent together leave in one write. */
class GatheringSocket extends net.Socket {
  override uncork(): void {
    process.nextTick(() => super.uncork());
  }
}

/**
 * For the write path. A statement is sent without waiting for the one before it, and a few connections stay
 * open, so that a save after a quiet spell need not connect and prepare its statements again.
 */
export const forWrites: pg.PoolConfig = { pipeline: true, stream: () => new GatheringSocket(), min: 3 };

export function createPool(connectionString: string | undefined, more: pg.PoolConfig = {}): pg.Pool {
  const pool = new pg.Pool({
    ...more,
    connectionString,
    max: 12,
    connectionTimeoutMillis: 10_000,
    // Without these, a query to a machine that has vanished would wait for hours.
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  });
  // Without these listeners, a connection that Postgres closes would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', logBreak));
  return pool;
}

/** A connection that pipelines cannot stream a COPY, so that gets a pool of its own. */
export async function withCopyPool<T>(like: pg.Pool, work: (pool: pg.Pool) => Promise<T>): Promise<T> {
  const pool = createPool(like.options.connectionString);
  try {
    return await work(pool);
  } finally {
    await pool.end();
  }
}

/** `lock` goes with the `begin`, before that is known to have worked, and so must change nothing. */
export async function inTransaction<T>(
  pool: pg.Pool,
  work: (sql: Sql) => Promise<T>,
  lockTimeoutMs = 0,
  lock?: (sql: Sql) => Promise<void>,
): Promise<T> {
  const client = await pool.connect();
  let broken = false;
  try {
    const begin = `begin; set constraints all deferred; set local lock_timeout = ${lockTimeoutMs}`;
    await inOneTrip(client.query(begin), lock?.(client));
    const result = await work(client);
    // Postgres answers a commit with a rollback, and no error, once a statement has failed.
    const { command } = await client.query('commit');
    if (command !== 'COMMIT') throw new Error('The transaction had already failed');
    return result;
  } catch (error) {
    broken = await client.query('rollback').then(
      () => false,
      () => true,
    );
    throw error;
  } finally {
    client.release(broken);
  }
}

export const isDatabaseError = (error: unknown): boolean => error instanceof pg.DatabaseError;
