import { hourMs } from '@kith/shared/model/zoned-time';
import { navigate } from 'wouter/use-browser-location';
import { Store } from '../device/store.ts';

/** A newer version than this page's is on the device. */
export const updateIsReady = new Store(false);

function watchForUpdates(registration: ServiceWorkerRegistration): void {
  function look(): void {
    if (registration.waiting && registration.active) updateIsReady.set(true);
    registration.installing?.addEventListener('statechange', look);
  }
  registration.addEventListener('updatefound', look);
  look();

  // A browser checks when a page loads, and an installed app can stay open for weeks.
  let checkedAt = Date.now();
  document.addEventListener('visibilitychange', () => {
    if (document.hidden || Date.now() - checkedAt < hourMs) return;
    checkedAt = Date.now();
    registration.update().catch(() => undefined);
  });
}

export async function startServiceWorker(): Promise<void> {
  const workers = navigator.serviceWorker;
  workers?.addEventListener('message', ({ data }) => data?.type === 'open' && navigate(data.path));
  const registration = await workers?.register('/service-worker.js').catch(() => undefined);
  if (!registration) return;
  watchForUpdates(registration);
  const { active } = await workers.ready;
  active?.postMessage({ type: 'STARTED', script: import.meta.url });
  // A page that was loading just as the worker took over, as after a first sign-in, is missed by it.
  if (!workers.controller) active?.postMessage({ type: 'CLAIM' });
}
