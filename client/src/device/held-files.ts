import { filesName, type HeldFile, listFiles } from '../files/database.ts';
import { device } from './device.ts';
import { session } from './session.ts';
import { Store, useStore } from './store.ts';

/** The files on this device, without their bytes. */
export const heldFiles = new Store<HeldFile[]>([]);

export async function rereadFiles(): Promise<void> {
  if (session)
    await listFiles(session.id).then(
      (files) => heldFiles.set(files),
      () => undefined,
    );
}

if (session) new BroadcastChannel(filesName(session.id)).onmessage = rereadFiles;
void rereadFiles();

/** Entries and files that the server does not have. */
export function useUnsent(): { waiting: number; refused: number } {
  const counts = { ...useStore(device().counts) };
  for (const { state } of useStore(heldFiles))
    if (state === 'waiting' || state === 'refused') counts[state] += 1;
  return counts;
}
