import type { Change } from '@kith/shared/model/entity';
import type { Layer } from '@kith/shared/model/layer';
import type { Envelope } from '@kith/shared/model/push';
import type { Registry } from '@kith/shared/model/registry';
import type { Transaction } from '@kith/shared/model/transaction';
import type pg from 'pg';
import type { Sql } from '../db/pool.ts';

/** What only the server adds to a write. Both parts commit with it. */
export interface ServerEffect {
  /** Reads `tx.changes()` after a mutation's own effect, and writes further records. `source` reaches beyond the person. */
  react?(tx: Transaction, source: Layer): Promise<void>;
  /** Runs once the records are in their tables, for what is not a record, such as a job. */
  afterSave?(sql: Sql, changes: Change[]): Promise<void>;
  /** Runs when a pushed mutation is refused with one of the codes. What it writes commits with the receipt. */
  onRefusal?: { codes: string[]; react(tx: Transaction, refused: Envelope): Promise<void> };
}

export interface Store {
  pool: pg.Pool;
  registry: Registry;
  effects: ServerEffect[];
  clock(): Date;
}
