import type { Language } from '@kith/shared/messages/languages';
import type { Messages } from '@kith/shared/messages/translate';

/** Those that the first screens show, and the rest. */
export type Part = 'first' | 'later';

/** This is for development. A build replaces it with one small script for each language and part: see split-messages.ts. */
export async function loadScript(language: Language, _part: Part): Promise<Messages> {
  return (await import('@kith/shared/messages/catalogues')).catalogueOf(language);
}
