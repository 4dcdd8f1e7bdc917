import { receipt, teamMember } from '@kith/shared/model/core-entities';
import { keyOf } from '@kith/shared/model/entity';
import type { Registry } from '@kith/shared/model/registry';
import type { Actor } from '@kith/shared/model/transaction';
import type { Entry } from '../outbox/entry.ts';
import type { Outbox } from '../outbox/outbox.ts';
import { Answers } from './answers.ts';
import {
  onlyHistory,
  type Page,
  type Position,
  readPosition,
  storePage,
  storeToday,
  type Today,
} from './download.ts';
import { type Found, type Query, recordSource, runQuery } from './query.ts';
import { type Changed, changedWithin, type Reach, reachOf, storedReach } from './reach.ts';
import { findReceipts, reviewSentEntries, settleByReceipts } from './receipts.ts';
import { Replay, Touched } from './replay.ts';
import type { Sqlite } from './sqlite.ts';
import { createTables, deleteRows, type StoredRow, upsertRows } from './tables.ts';
import { markUrgency, type UrgencyRule } from './urgency.ts';

export interface ReplicaParts {
  db: Sqlite;
  outbox: Outbox;
  registry: Registry;
  actor: Actor;
  clock(): Date;
  urgencyRule: UrgencyRule;
  onChange(changed: Changed): void;
  /** Entries have gone back to waiting. */
  onResend(): void;
  /** Bulk entries are still to be replayed, and `outboxChanged` goes on with them. */
  onBehind(): void;
}

/** The server's records with the outbox replayed on top. Everything it does happens in turn. */
export class Replica {
  position: Position | undefined;
  readonly #parts: ReplicaParts;
  readonly #replay: Replay;
  readonly #answers = new Answers();
  #entries = new Map<string, Entry>();
  /** Entries whose receipts are here already. Replaying one would apply it over its own result. */
  readonly #answered = new Set<string>();
  #pending = new Map<string, StoredRow>();
  #turn: Promise<unknown> = Promise.resolve();
  #queuedRefresh: Promise<void> | undefined;
  #reviewDue = true;
  /** The last page left the replica up to date, and the outbox has not been settled against it yet. */
  #booksDue = false;
  /** Work that failed may have changed the tables without saying so. */
  #unreported = false;

  private constructor(parts: ReplicaParts) {
    this.#parts = parts;
    this.#replay = new Replay(parts.registry, parts.actor);
  }

  static async open(parts: ReplicaParts): Promise<Replica> {
    await createTables(parts.db, parts.registry);
    const replica = new Replica(parts);
    replica.position = await readPosition(parts.db);
    await replica.#refresh();
    return replica;
  }

  query(query: Query): Promise<Found[]> {
    return this.#inTurn(async () => JSON.parse(await runQuery(this.#parts.db, query)));
  }

  /** A query's result as JSON. It is run only if a change has touched it since it was last asked. */
  answer(query: Query): Promise<string> {
    return this.#inTurn(() => this.#answers.to(query, () => runQuery(this.#parts.db, query)));
  }

  /** Reads the queue afresh, and settles it by the receipts that have come. Calls that come while one is still queued share it. */
  outboxChanged(): Promise<void> {
    this.#queuedRefresh ??= this.#inTurn(() => {
      this.#queuedRefresh = undefined;
      return this.#refresh();
    });
    return this.#queuedRefresh;
  }

  /** Shows entries that were just committed, without reading the queue. `outboxChanged` must follow, and has the last word. */
  saved(entries: Entry[]): Promise<void> {
    return this.#inTurn(async () => {
      await this.#admit(entries.filter(({ id }) => !this.#entries.has(id)));
      await this.#replayEntries(new Touched(), []);
    });
  }

  /** Stores and shows a page, mostly without reading the queue. `outboxChanged` must follow. */
  receive(page: Page): Promise<void> {
    return this.#inTurn(async () => {
      const { db, registry, clock } = this.#parts;
      const downloading = page.fresh || this.position?.phase !== 'live';
      const arrived = downloading
        ? 'anywhere'
        : [...(await storedReach(db, page.rows)), ...reachOf(registry, page.rows)];
      this.position = await storePage(db, registry, this.position, page, clock());
      this.#booksDue = page.upToDate && this.position.phase !== 'again';
      if (this.position.phase === 'again') return;

      const touched = new Touched();
      for (const { entity, id } of page.rows) touched.addRecord(entity, id);
      if (downloading) {
        this.#replay.forget();
        this.#answers.forgetAll();
        touched.add(receipt.name);
      }
      this.#reviewDue ||= downloading || touched.has(teamMember.name);
      // Open queries hear of the history once, at its end. Rerunning them for each page would be quadratic.
      await this.#replayEntries(touched, onlyHistory(this.position, page) ? [] : arrived);
      // What the server has lost must be waiting again before the screen says "up to date".
      if (this.#booksDue && this.#reviewDue) await this.#refresh();
    });
  }

  receiveToday(today: Today): Promise<void> {
    return this.#inTurn(async () => {
      const { db, registry, clock } = this.#parts;
      this.position = await storeToday(db, registry, this.position, today, clock());
      const touched = new Touched();
      touched.add(receipt.name);
      this.#replay.forget();
      await this.#replayEntries(touched, 'anywhere');
    });
  }

  close(): Promise<void> {
    return this.#inTurn(() => this.#parts.db.close());
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {
      this.#answers.forgetAll();
      this.#replay.forget();
      this.#unreported = true;
    });
    return result;
  }

  async #admit(entries: Entry[]): Promise<void> {
    await this.#noteAnswered(entries.map(({ id }) => id));
    for (const entry of entries) this.#entries.set(entry.id, entry);
  }

  async #noteAnswered(ids: string[]): Promise<void> {
    for (const id of (await findReceipts(this.#parts.db, ids)).keys()) this.#answered.add(id);
  }

  async #refresh(): Promise<void> {
    try {
      if (this.#booksDue) await this.#keepBooks();
    } finally {
      await this.#readQueue();
    }
  }

  async #keepBooks(): Promise<void> {
    const { db, outbox, registry, actor, clock, onResend } = this.#parts;
    const books = { db, outbox, registry, userId: actor.id, now: clock() };
    await settleByReceipts(books, [...(await outbox.unconfirmed()).keys()]);
    if (this.#reviewDue && (await reviewSentEntries(books))) onResend();
    [this.#booksDue, this.#reviewDue] = [false, false];
  }

  /** The outbox is asked each time, since a tab can close between saving and saying so. */
  async #readQueue(): Promise<void> {
    const { outbox } = this.#parts;
    const states = await outbox.unconfirmed();
    await this.#admit(await outbox.get([...states.keys()].filter((id) => !this.#entries.has(id))));
    for (const [id, entry] of this.#entries) {
      const state = states.get(id);
      if (state) entry.state = state;
      else this.#entries.delete(id);
    }
    await this.#replayEntries(new Touched(), []);
  }

  async #replayEntries(touched: Touched, arrived: Reach[] | 'anywhere'): Promise<void> {
    const { db, registry, onChange } = this.#parts;
    if (this.#unreported || touched.has(receipt.name)) {
      this.#answered.clear();
      await this.#noteAnswered([...this.#entries.keys()]);
    }
    const records = recordSource(db);
    const entries = [...this.#entries.values()]
      .filter(({ id }) => !this.#answered.has(id))
      .sort((a, b) => a.seq - b.seq);
    const pending = await this.#replay.over(records, entries, touched);

    const gone = [...this.#pending].filter(([key]) => !pending.has(key)).map(([, row]) => row);
    const altered = [...pending].flatMap(([key, row]) => {
      const shown = this.#pending.get(key);
      return shown?.data === row.data && shown.unsent === row.unsent ? [] : [row];
    });
    await deleteRows(db, 'pending', gone);
    await upsertRows(db, registry, 'pending', altered);
    const replaced = altered.flatMap(({ entity, id }) => this.#pending.get(keyOf(entity, id)) ?? []);
    this.#pending = pending;

    const changed =
      arrived === 'anywhere' || this.#unreported
        ? { entities: [...registry.entities.keys()] }
        : changedWithin([
            ...arrived,
            ...reachOf(registry, [...gone, ...replaced, ...altered]),
            ...(await storedReach(db, [...gone, ...altered])),
          ]);
    this.#unreported = false;
    this.#answers.forget(changed);
    if (changed.entities.length > 0) onChange(changed);
    if (this.#replay.isBehind) this.#parts.onBehind();
    if (entries.length === 0) return;
    const urgencyOf = await this.#parts.urgencyRule(records);
    if (await markUrgency(this.#parts.outbox, entries, (entry) => urgencyOf(this.#replay.changesOf(entry))))
      this.#parts.onResend();
  }
}
