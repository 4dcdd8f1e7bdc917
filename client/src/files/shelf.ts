import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import type { Part } from '@kith/shared/attachments/paths';
import { filesName, type HeldFile, listFiles, partsOf, withFiles } from './database.ts';

export type Parts = Partial<Record<Part, ArrayBuffer>>;
export type NewFile = Omit<HeldFile, 'held' | 'usedAt'>;

const stores = ['files', 'bytes'] as const;
const strict = { durability: 'strict' } as const;

const bytesHeld = ({ held }: HeldFile): number => (held.file ?? 0) + (held.thumbnail ?? 0);

/** The least recently used that must go for the rest to fit. Only copies of what the server has ever do. */
function toEvict(files: HeldFile[], maxBytes: number): HeldFile[] {
  let over = files.reduce((sum, file) => sum + bytesHeld(file), -maxBytes);
  return files
    .filter(({ state }) => state === 'kept')
    .sort((a, b) => a.usedAt - b.usedAt)
    .filter((file) => {
      const goes = over > 0;
      over -= bytesHeld(file);
      return goes;
    });
}

const isFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === 'QuotaExceededError';

/** One account's files on this device: the only copy of those not sent, and a cache of the rest. */
export class Shelf {
  readonly userId: string;
  readonly #maxBytes: number;
  readonly #clock: () => number;

  constructor(userId: string, maxBytes: number = attachmentLimits.cacheBytes, clock = Date.now) {
    this.userId = userId;
    this.#maxBytes = maxBytes;
    this.#clock = clock;
  }

  list(): Promise<HeldFile[]> {
    return listFiles(this.userId);
  }

  find(id: string): Promise<HeldFile | undefined> {
    return withFiles(this.userId, (db) => db.get('files', id));
  }

  read(id: string, part: Part): Promise<ArrayBuffer | undefined> {
    return withFiles(this.userId, (db) => db.get('bytes', [id, part]));
  }

  /** Reads a part for the user, which keeps it in the cache for longer. */
  async use(id: string, part: Part): Promise<ArrayBuffer | undefined> {
    const bytes = await this.read(id, part);
    const touch = (file: HeldFile): HeldFile =>
      file.state === 'kept' ? { ...file, usedAt: this.#clock() } : file;
    // A full disk must not keep a file from being shown.
    if (bytes) await Promise.allSettled([this.#change(touch, id)]);
    return bytes;
  }

  /** Settles once it is on the disk. On a full device, the whole cache gives way to a file that is not sent. */
  async add(file: NewFile, parts: Parts): Promise<void> {
    try {
      await this.#put(file, parts).catch(async (error: unknown) => {
        if (!isFull(error) || file.state === 'kept') throw error;
        await this.#evict(0);
        await this.#put(file, parts);
      });
    } catch (error) {
      throw isFull(error) ? new FileRefusal('fileNoSpace') : error;
    }
    await this.#evict(this.#maxBytes);
    this.#tell();
  }

  /** Changes one file or all as they stand, in one transaction. `null` deletes one, and the same object leaves it. */
  async update(change: (file: HeldFile) => HeldFile | null, id?: string): Promise<void> {
    if (!(await this.#change(change, id))) return;
    await this.#evict(this.#maxBytes);
    this.#tell();
  }

  #put(file: NewFile, parts: Parts): Promise<unknown> {
    return withFiles(this.userId, async (db) => {
      const tx = db.transaction(stores, 'readwrite', strict);
      const write = async (): Promise<void> => {
        const known = await tx.objectStore('files').get(file.id);
        const held = { ...known?.held };
        for (const part of ['file', 'thumbnail'] as const) {
          const bytes = parts[part];
          if (!bytes) continue;
          held[part] = bytes.byteLength;
          await tx.objectStore('bytes').put(bytes, [file.id, part]);
        }
        await tx.objectStore('files').put({ ...file, ...known, held, usedAt: this.#clock() });
      };
      return Promise.all([tx.done, write()]);
    });
  }

  #change(change: (file: HeldFile) => HeldFile | null, id?: string): Promise<boolean> {
    return withFiles(this.userId, async (db) => {
      const tx = db.transaction(stores, 'readwrite', strict);
      const [files, bytes] = [tx.objectStore('files'), tx.objectStore('bytes')];
      const write = async (): Promise<boolean> => {
        const writes = (await files.getAll(id)).flatMap((file): Promise<unknown>[] => {
          const changed = change(file);
          if (changed === file) return [];
          return changed ? [files.put(changed)] : [files.delete(file.id), bytes.delete(partsOf(file.id))];
        });
        return (await Promise.all(writes)).length > 0;
      };
      return (await Promise.all([tx.done, write()]))[1];
    });
  }

  async #evict(maxBytes: number): Promise<void> {
    const doomed = new Set(toEvict(await this.list(), maxBytes).map(({ id }) => id));
    if (doomed.size > 0)
      await this.#change((file) => (doomed.has(file.id) && file.state === 'kept' ? null : file));
  }

  #tell(): void {
    const channel = new BroadcastChannel(filesName(this.userId));
    channel.postMessage(null);
    channel.close();
  }
}
