import { readerOf } from '@kith/shared/messages/languages';
import { readLocal } from '../device/local.ts';
import { loadScript } from './message-scripts.ts';

// This is a script of its own that runs as soon as it arrives, so the messages load alongside the page's code.
export const readerAtLaunch = readerOf(readLocal('language'), navigator.languages);
export const firstMessages = loadScript(readerAtLaunch.language, 'first');
