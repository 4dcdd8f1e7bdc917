import { sharePath } from '@kith/shared/attachments/paths';
import { filesName } from './database.ts';

const nameHeader = 'kith-name';

export const forgetShared = (userId: string): Promise<boolean> => caches.delete(filesName(userId));

/** They wait as they came, since an export for the import can be far larger than an attachment. One share replaces the last. */
export async function keepShared(userId: string, files: File[]): Promise<void> {
  await forgetShared(userId);
  const cache = await caches.open(filesName(userId));
  for (const [place, file] of files.entries()) {
    const headers = { [nameHeader]: encodeURIComponent(file.name.slice(-500).toWellFormed()) };
    await cache.put(`${sharePath}/${place}`, new Response(file, { headers }));
  }
}

export async function readShared(userId: string): Promise<File[]> {
  if (!(await caches.has(filesName(userId)))) return [];
  const kept = await (await caches.open(filesName(userId))).matchAll();
  return Promise.all(
    kept.map(
      async (one) => new File([await one.blob()], decodeURIComponent(one.headers.get(nameHeader) ?? '')),
    ),
  );
}
