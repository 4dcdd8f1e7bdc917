import type { AttachmentArgs } from '@kith/shared/attachments/entities';
import type { Part } from '@kith/shared/attachments/paths';
import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from 'idb';

/**
 * draft ──▶ waiting ──▶ kept, which is the cache, and back to waiting if a restored server lacks it.
 *              └──────▶ refused, until the user retries or discards it.
 */
export type FileState = 'draft' | 'waiting' | 'refused' | 'kept';

export interface HeldFile extends AttachmentArgs {
  state: FileState;
  /** The size of each part that is here. */
  held: Partial<Record<Part, number>>;
  usedAt: number;
  /** The form that a draft was added to. Until that is saved, it names no record. */
  draft?: string;
  /** Kept with the file, which can outlast the person's record on this device. */
  personName?: string;
  /** Why it was refused, or why it has to wait. */
  reason?: { code: string; message: string };
  /** The user has said to send it whatever the connection and the battery. */
  hurried?: boolean;
}

interface Schema extends DBSchema {
  files: { key: string; value: HeldFile };
  /** Buffers, since Safari cannot be trusted to store a Blob. */
  bytes: { key: [id: string, part: Part]; value: ArrayBuffer };
}

export type FilesDatabase = IDBPDatabase<Schema>;

/** The name of an account's database, of the channel that tells of its changes, and of the cache that takes a shared file. */
export const filesName = (userId: string): string => `kith-files-${userId}`;

export const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

export async function withFiles<T>(userId: string, work: (db: FilesDatabase) => Promise<T>): Promise<T> {
  const db = await openDB<Schema>(filesName(userId), 1, {
    upgrade(db) {
      db.createObjectStore('files', { keyPath: 'id' });
      db.createObjectStore('bytes');
    },
  });
  return work(db).finally(() => db.close());
}

export const isUnsent = ({ state }: HeldFile): boolean => state === 'waiting' || state === 'refused';

/** Without their bytes, oldest first. */
export const listFiles = (userId: string): Promise<HeldFile[]> =>
  withFiles(userId, (db) => db.getAll('files'));

/** Leaves only what the server does not have, and gives how many files that is. */
export async function forgetSentFiles(userId: string): Promise<number> {
  await globalThis.caches?.delete(filesName(userId));
  const unsent = await withFiles(userId, async (db) => {
    for (const file of await db.getAll('files')) {
      if (isUnsent(file)) continue;
      await db.delete('bytes', partsOf(file.id));
      await db.delete('files', file.id);
    }
    return db.count('files');
  });
  if (unsent === 0) await deleteDB(filesName(userId));
  return unsent;
}
