import { type Reader, readerOf } from '@kith/shared/messages/languages';
import { type Messages, speakAs, voice } from '@kith/shared/messages/translate';
import { writeCurrentReader } from '../device/current-account.ts';
import { writeLocal } from '../device/local.ts';
import { Store } from '../device/store.ts';
import { firstMessages, readerAtLaunch } from './launch.ts';
import { loadScript } from './message-scripts.ts';

export const spoken = new Store(readerAtLaunch.language);

function speak(reader: Reader, messages: Messages): void {
  const now = { ...reader, messages };
  speakAs(() => now);
  document.documentElement.lang = reader.language;
  spoken.set(reader.language);
  // Without it, the service worker's few words follow the browser.
  writeCurrentReader(reader).catch(() => undefined);
}

/** Nothing may be worded until this has finished. */
export const startSpeaking = async (): Promise<void> => speak(readerAtLaunch, await firstMessages);

/** The build puts this before each script that loads on use, so no code runs before its messages are there. */
export async function afterMessages<T>(load: () => Promise<T>): Promise<T> {
  const { language, messages } = voice();
  Object.assign(messages, await loadScript(language, 'later'));
  return load();
}

let wanted = readerAtLaunch;

/** It needs no reload, so nothing that is typed is lost. Null follows the browser. */
export async function switchLanguage(chosen: string | null): Promise<void> {
  const reader = readerOf(chosen, navigator.languages);
  const { language } = reader;
  wanted = reader;
  if (language !== spoken.get()) {
    const [first, later] = await Promise.all([loadScript(language, 'first'), loadScript(language, 'later')]);
    if (wanted !== reader) return;
    speak(reader, { ...first, ...later });
  }
  writeLocal('language', chosen);
}
