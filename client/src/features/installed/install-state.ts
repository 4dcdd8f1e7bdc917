import { readLocal, writeLocal } from '../../device/local.ts';
import { session } from '../../device/session.ts';
import { Store } from '../../device/store.ts';

interface InstallPrompt extends Event {
  prompt(): Promise<{ outcome: 'accepted' | 'dismissed' }>;
}

declare global {
  interface WindowEventMap {
    beforeinstallprompt: InstallPrompt;
  }
}

/** By the browser's own prompt, by the Share button of iOS, or by whatever the browser's menu has. */
export type InstallWay = InstallPrompt | 'ios' | 'menu' | 'installed';

// An iPad says that it is a Mac, but no Mac has a touch screen.
const onIos = /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 0;

export const installWay = new Store<InstallWay>(
  matchMedia('(display-mode: standalone)').matches ? 'installed' : onIos ? 'ios' : 'menu',
);

/** It belongs to the browser, so a refusal outlasts signing out. */
const banner = readLocal<'due' | 'declined'>('installBanner');
export const bannerIsDue = new Store(banner === 'due');
if (session && !banner) writeLocal('installBanner', 'due');

addEventListener('beforeinstallprompt', (event) => {
  event.preventDefault();
  installWay.set(event);
});
addEventListener('appinstalled', () => installWay.set('installed'));
