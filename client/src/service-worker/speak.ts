import { voiceOf } from '@kith/shared/messages/catalogues';
import { readerOf } from '@kith/shared/messages/languages';
import { speakAs } from '@kith/shared/messages/translate';
import { readCurrentReader } from '../device/current-account.ts';

/** It is asked at each event, since a page may have changed the language while this worker ran. */
export async function speakAsPage(): Promise<void> {
  const stored = await readCurrentReader().catch(() => undefined);
  const now = voiceOf(stored ?? readerOf(undefined, navigator.languages));
  speakAs(() => now);
}
