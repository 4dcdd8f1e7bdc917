import { randomUUID } from 'node:crypto';
import type { Change } from '@kith/shared/model/entity';
import { Layer } from '@kith/shared/model/layer';
import { type Actor, Transaction } from '@kith/shared/model/transaction';
import { inOneTrip } from '../db/in-one-trip.ts';
import { inTransaction, type Sql } from '../db/pool.ts';
import { lockForWriting } from './locks.ts';
import { publish } from './publish.ts';
import type { Store } from './store.ts';
import { saveChanges, tableSource } from './tables.ts';

/** One Postgres transaction's writes. They gather in memory and are saved together. */
export class Batch {
  readonly sql: Sql;
  /** Read after the locks were taken, so that it rises from one write to the next for each person. */
  readonly now: string;
  readonly saved: Change[] = [];
  readonly #store: Store;
  #unsaved: Layer;

  constructor(store: Store, sql: Sql) {
    this.#store = store;
    this.sql = sql;
    this.now = store.clock().toISOString();
    this.#unsaved = new Layer(tableSource(sql));
  }

  get source(): Layer {
    return this.#unsaved;
  }

  /** Names the records that the coming mutations are about, before any has run, so that they are read together. */
  expect(ids: string[]): void {
    this.#unsaved = new Layer(tableSource(this.sql, new Set(ids)));
  }

  /** Adds the server's own effects to a transaction, and then takes all of it or none. */
  async accept(tx: Transaction): Promise<void> {
    for (const effect of this.#store.effects) await effect.react?.(tx, this.source);
    this.#unsaved.apply(tx.changes());
  }

  /** A write that no device queued: an invitation, a delivery, the command line. */
  async run<T>(
    actor: Actor,
    personId: string | undefined,
    effect: (tx: Transaction) => Promise<T>,
  ): Promise<T> {
    const occasion = { actor, mutationId: randomUUID(), madeAt: this.now, receivedAt: this.now };
    const tx = new Transaction(this.source, occasion, personId);
    const result = await effect(tx);
    await this.accept(tx);
    return result;
  }

  /** The statements of what follows are queued behind the saving's, and so see its rows without a wait. */
  async save(next?: () => Promise<void>): Promise<void> {
    const changes = this.#takeUnsaved();
    const follow = async (): Promise<void> => {
      for (const effect of this.#store.effects) await effect.afterSave?.(this.sql, changes);
      for (const change of changes) this.saved.push(change);
      await next?.();
    };
    await inOneTrip(saveChanges(this.sql, changes), follow());
  }

  /** Saves what `work` writes under a savepoint, so that its failure spares the rest. */
  async isolate<T>(work: () => Promise<T>): Promise<T> {
    const savedBefore = this.saved.length;
    await this.sql.query('savepoint one');
    try {
      const result = await work();
      await this.save();
      await this.sql.query('set constraints all immediate; set constraints all deferred; release one');
      return result;
    } catch (error) {
      this.#takeUnsaved();
      this.saved.length = savedBefore;
      await this.sql.query('rollback to one; release one');
      throw error;
    }
  }

  #takeUnsaved(): Change[] {
    const changes = this.#unsaved.changes();
    this.#unsaved = new Layer(tableSource(this.sql));
    return changes;
  }
}

/** A write that has to wait longer, as during a resync, gives its connection back and is sent again. */
const lockTimeoutMs = 8_000;

/** The actor of what no account does, such as the scheduler's work. */
export const kith: Actor = { id: '00000000-0000-0000-0000-000000000000', name: 'Kith', phone: '' };

/** The only way that records change. `locks` names the people and accounts that the write concerns, or takes their locks itself. */
export function write<T>(
  store: Store,
  locks: string[] | ((sql: Sql) => Promise<void>),
  work: (batch: Batch) => Promise<T>,
): Promise<T> {
  return inTransaction(
    store.pool,
    async (sql) => {
      if (!Array.isArray(locks)) await locks(sql);
      const batch = new Batch(store, sql);
      const result = await work(batch);
      await batch.save(() => publish(sql, store.registry, batch.saved, batch.now));
      return result;
    },
    lockTimeoutMs,
    (sql) => lockForWriting(sql, Array.isArray(locks) ? locks : []),
  );
}
