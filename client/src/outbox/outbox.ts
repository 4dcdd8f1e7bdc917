import { type DBSchema, type IDBPDatabase, type IDBPObjectStore, openDB } from 'idb';
import type { Entry, EntryState, NewEntry } from './entry.ts';

interface Schema extends DBSchema {
  entries: {
    key: string;
    value: Entry;
    indexes: { seq: number; alerts: number; state: [EntryState, number, number] };
  };
}

export const outboxPrefix = 'kith-outbox-';

/** A commit is reported only once it is on the disk. */
const strict = { durability: 'strict' } as const;

const inState = (state: EntryState, lastQuiet = 1): IDBKeyRange =>
  IDBKeyRange.bound([state, 0], [state, lastQuiet, Infinity]);
const inOrder = (a: Entry, b: Entry): number => a.seq - b.seq;

type Entries = IDBPObjectStore<Schema, ['entries'], 'entries', 'readonly' | 'readwrite'>;

const fewEntries = 20;

/** Each request is a trip to another process. Many entries are mostly neighbours in the queue, and are read as one stretch. */
async function readEntries(store: Entries, ids: string[]): Promise<(Entry | undefined)[]> {
  const ends = ids.length > fewEntries ? [ids[0], ids.at(-1)] : [];
  const places = (await Promise.all(ends.map((id = '') => store.get(id)))).flatMap((end) => end?.seq ?? []);
  const stretch =
    places.length > 0
      ? await store
          .index('seq')
          .getAll(IDBKeyRange.bound(Math.min(...places), Math.max(...places)), 2 * ids.length)
      : [];
  const read = new Map(stretch.map((entry) => [entry.id, entry]));
  return Promise.all(ids.map((id) => read.get(id) ?? store.get(id)));
}

export interface OutboxChange {
  /** Entries that have just been committed, where that is the whole change and none is bulk. */
  saved?: Entry[];
  /** Entries were only marked as sent or confirmed, which no screen needs to know at once. */
  routine?: boolean;
}

const isAccepted = ({ state }: Entry): boolean => state === 'sent' || state === 'confirmed';

/** One account's queue on this device. It is the only copy of what has not been sent. */
export class Outbox {
  readonly #name: string;
  readonly #onChange: (change: OutboxChange) => void;
  #connection: Promise<IDBPDatabase<Schema>> | undefined;

  constructor(userId: string, onChange: (change: OutboxChange) => void) {
    this.#name = outboxPrefix + userId;
    this.#onChange = onChange;
  }

  /** All are saved, or none is. */
  async add(entries: NewEntry[]): Promise<void> {
    const tx = (await this.#open()).transaction('entries', 'readwrite', strict);
    const added: Entry[] = [];
    await this.#commit(tx, async () => {
      const last = (await tx.store.index('seq').openKeyCursor(null, 'prev'))?.key ?? 0;
      for (const entry of entries) added.push({ ...entry, seq: last + added.length + 1, state: 'waiting' });
      await Promise.all(added.map(async (entry) => tx.store.add(entry)));
    });
    this.#onChange(added.some(({ bulk }) => bulk) ? {} : { saved: added });
  }

  /** Changes entries as they stand inside one transaction. `null` deletes one, and the same object leaves it. */
  async update(ids: string[], change: (entry: Entry) => Entry | null): Promise<void> {
    if (ids.length === 0) return;
    const tx = (await this.#open()).transaction('entries', 'readwrite', strict);
    let routine = true;
    await this.#commit(tx, async () => {
      const writes: Promise<unknown>[] = [];
      for (const entry of await readEntries(tx.store, ids)) {
        const changed = entry && change(entry);
        if (!entry || changed === entry) continue;
        routine &&= !!changed && isAccepted(changed) && !changed.alerts;
        if (changed?.id !== entry.id) writes.push(tx.store.delete(entry.id));
        if (changed) writes.push(tx.store.put(changed));
      }
      await Promise.all(writes);
    });
    this.#onChange({ routine });
  }

  /** Oldest first. */
  async list(...states: EntryState[]): Promise<Entry[]> {
    const lists = await this.#read((store) =>
      states.map((state) => store.index('state').getAll(inState(state))),
    );
    return lists.flat().sort(inOrder);
  }

  async get(ids: string[]): Promise<Entry[]> {
    if (ids.length === 0) return [];
    const { store } = (await this.#open()).transaction('entries');
    return (await readEntries(store, ids)).filter((entry) => entry !== undefined);
  }

  /** The state of each entry that is still to be replayed, read without its body. */
  async unconfirmed(): Promise<Map<string, 'waiting' | 'sent'>> {
    const [waiting = [], sent = []] = await this.#read((store) => [
      store.index('state').getAllKeys(inState('waiting')),
      store.index('state').getAllKeys(inState('sent')),
    ]);
    const states = new Map<string, 'waiting' | 'sent'>(waiting.map((id) => [id, 'waiting']));
    for (const id of sent) states.set(id, 'sent');
    return states;
  }

  /** Without bookkeeping. */
  async counts(): Promise<{ waiting: number; refused: number }> {
    const [waiting = 0, refused = 0] = await this.#read((store) => [
      store.index('state').count(inState('waiting', 0)),
      store.index('state').count(inState('refused', 0)),
    ]);
    return { waiting, refused };
  }

  /** Entries that would alert, and that the server has not accepted. */
  async undeliveredAlerts(): Promise<Entry[]> {
    const [entries = []] = await this.#read((store) => [store.index('alerts').getAll()]);
    return entries.filter(({ state }) => state === 'waiting' || state === 'refused').sort(inOrder);
  }

  async close(): Promise<void> {
    const connection = this.#connection;
    this.#connection = undefined;
    (await connection)?.close();
  }

  /** It ends without waiting for this thread, so a tab that is stopped meanwhile does not hold up another's save. */
  async #read<T>(ask: (store: Entries) => Promise<T>[]): Promise<T[]> {
    const tx = (await this.#open()).transaction('entries');
    const answers = Promise.all(ask(tx.store));
    tx.commit();
    return answers;
  }

  async #commit(tx: { done: Promise<void>; abort(): void }, work: () => Promise<void>): Promise<void> {
    try {
      await Promise.all([work(), tx.done]);
    } catch (error) {
      // An error thrown by `work` itself would let the writes before it commit. Aborting twice throws.
      await Promise.allSettled([(async () => tx.abort())()]);
      throw error;
    }
  }

  /** A browser may close the connection at any time, and the next use opens it again. */
  #open(): Promise<IDBPDatabase<Schema>> {
    this.#connection ??= openDB<Schema>(this.#name, 1, {
      upgrade(db) {
        const entries = db.createObjectStore('entries', { keyPath: 'id' });
        entries.createIndex('seq', 'seq', { unique: true });
        entries.createIndex('alerts', 'alerts');
        entries.createIndex('state', ['state', 'quiet', 'seq']);
      },
      blocking: () => void this.close(),
      terminated: () => {
        this.#connection = undefined;
      },
    }).catch((error: unknown) => {
      this.#connection = undefined;
      throw error;
    });
    return this.#connection;
  }
}
