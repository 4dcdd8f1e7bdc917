import { appointment } from '@kith/shared/appointments/entities';
import { releaseSlot } from '@kith/shared/appointments/take-slot';
import type { Transaction } from '@kith/shared/model/transaction';
import type { Sql } from '../../db/pool.ts';
import { publish } from '../../sync/publish.ts';
import type { Store } from '../../sync/store.ts';
import { Batch, kith } from '../../sync/write.ts';
import { withdrawHoursOf } from './hours.ts';

/** What it changes is everyone's, so it must come before an erasure holds any feed. */
async function writeNow(
  sql: Sql,
  store: Store,
  personId: string | undefined,
  work: (tx: Transaction) => Promise<void>,
): Promise<void> {
  const batch = new Batch(store, sql);
  await batch.run(kith, personId, work);
  await batch.save(() => publish(sql, store.registry, batch.saved, batch.now));
}

/** A taken slot names no person, so an erasure would not find it. */
export const freeSlotsOfErased = (sql: Sql, store: Store, personId: string): Promise<void> =>
  writeNow(sql, store, personId, async (tx) => {
    for (const one of await tx.list(appointment)) await releaseSlot(tx, one);
  });

export const withdrawHoursOfErased = (sql: Sql, store: Store, accountId: string): Promise<void> =>
  writeNow(sql, store, undefined, (tx) => withdrawHoursOf(tx, accountId));
