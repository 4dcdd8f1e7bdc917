import { Factory, SQLITE_CORRUPT, SQLITE_NOTADB, SQLiteError } from '@journeyapps/wa-sqlite';
import syncModule from '@journeyapps/wa-sqlite/dist/wa-sqlite.mjs';
import { OPFSCoopSyncVFS } from '@journeyapps/wa-sqlite/src/examples/OPFSCoopSyncVFS.js';
import { opfsRoot, replicaName } from './files.ts';
import { Sqlite } from './sqlite.ts';

export type StorageKind = 'opfs' | 'indexedDb' | 'memory';

let loading: Promise<unknown> | undefined;

/** A worker calls this as it starts, so that SQLite is compiled by the time that it is wanted. */
export function loadSqlite(): Promise<unknown> {
  loading ??= syncModule();
  return loading;
}

async function open(module: unknown, name: string, vfs?: SQLiteVFS): Promise<Sqlite> {
  const api = Factory(module);
  if (vfs) api.vfs_register(vfs, true);
  return new Sqlite(api, await api.open_v2(name));
}

/** OPFS where the browser has it, else IndexedDB. Memory is for when the stored copy cannot be opened. `onLoaded` is called once SQLite itself is here. */
export async function openSqlite(
  userId: string,
  inMemory: boolean,
  onLoaded: () => void,
): Promise<{ db: Sqlite; storage: StorageKind }> {
  if (inMemory) return { db: await open(await loadSqlite(), ':memory:'), storage: 'memory' };
  const name = replicaName(userId);
  if (await opfsRoot()) {
    const module = await loadSqlite();
    onLoaded();
    const db = await open(module, name, await OPFSCoopSyncVFS.create('opfs', module));
    await db.script('pragma locking_mode = exclusive');
    return { db, storage: 'opfs' };
  }
  const [asyncModule, { IDBBatchAtomicVFS }] = await Promise.all([
    import('@journeyapps/wa-sqlite/dist/wa-sqlite-async.mjs'),
    import('@journeyapps/wa-sqlite/src/examples/IDBBatchAtomicVFS.js'),
  ]);
  const module = await asyncModule.default();
  onLoaded();
  return {
    db: await open(module, 'replica', await IDBBatchAtomicVFS.create(name, module)),
    storage: 'indexedDb',
  };
}

/** Damage inside a record's text gets past SQLite, and shows when the JSON is read. */
export function isCorruption(error: unknown): boolean {
  if (error instanceof SyntaxError) return true;
  return (
    error instanceof SQLiteError &&
    [SQLITE_CORRUPT, SQLITE_NOTADB].some((code) => code === (error.code & 0xff))
  );
}
