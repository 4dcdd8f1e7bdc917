import type { Reader } from '@kith/shared/messages/languages';
import { type IDBPDatabase, openDB } from 'idb';

/** The service worker cannot read localStorage, so it is told here whose device this is, and in which language. */
function open(): Promise<IDBPDatabase> {
  return openDB('kith-device', 1, { upgrade: (db) => db.createObjectStore('state') });
}

async function read<T>(key: string): Promise<T | undefined> {
  const db = await open();
  return db.get('state', key).finally(() => db.close());
}

async function write(key: string, value: unknown): Promise<void> {
  const db = await open();
  await db.put('state', value, key).finally(() => db.close());
}

export const readCurrentAccount = (): Promise<string | undefined> => read('userId');
export const writeCurrentAccount = (userId: string | undefined): Promise<void> => write('userId', userId);

export const readCurrentReader = (): Promise<Reader | undefined> => read('reader');
export const writeCurrentReader = (reader: Reader): Promise<void> => write('reader', reader);
