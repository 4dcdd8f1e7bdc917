import { registry } from '@kith/shared/features';
import { migrate } from './db/migrate.ts';
import { createPool, forWrites } from './db/pool.ts';
import { migrateJobs } from './delivery/worker.ts';
import { effects } from './features/effects.ts';
import { resyncIfStale } from './sync/resync.ts';
import type { Store } from './sync/store.ts';

/** Connects, and brings the database up to this release. */
export async function openStore(databaseUrl: string, clock: () => Date = () => new Date()): Promise<Store> {
  const store = { pool: createPool(databaseUrl, forWrites), registry, effects, clock };
  try {
    await migrate(store.pool);
    await migrateJobs(store.pool);
    await resyncIfStale(store);
    return store;
  } catch (error) {
    await store.pool.end();
    throw error;
  }
}
