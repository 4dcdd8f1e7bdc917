import { sharePath } from '@kith/shared/attachments/paths';
import { registerRoute } from 'workbox-routing';
import { readCurrentAccount } from '../device/current-account.ts';
import { createApi } from '../network/api.ts';
import { serveAppFiles } from './app-files.ts';
import { syncTag } from './background-sync.ts';
import { acknowledgeAction, openRecord, showPush } from './notifications.ts';
import { serveReceiptReader } from './receipt-reader.ts';
import { receiveShare } from './receive-share.ts';
import { acknowledge, drain } from './send.ts';
import { subscribe } from './subscribe.ts';

declare const self: ServiceWorkerGlobalScope;

declare global {
  interface ExtendableEvent {
    addRoutes?(rule: { condition: { urlPattern: string }; source: 'network' }): Promise<void>;
  }
  interface ServiceWorkerGlobalScopeEventMap {
    sync: ExtendableEvent & { tag: string };
  }
}

// Where the browser can, a request to the server does not pass through here, or wait for this worker to start.
self.addEventListener('install', (event) => {
  const direct = event.addRoutes?.({ condition: { urlPattern: '/api/*' }, source: 'network' });
  if (direct) event.waitUntil(Promise.allSettled([direct]));
});
serveReceiptReader();
serveAppFiles();
registerRoute(({ url, sameOrigin }) => sameOrigin && url.pathname === sharePath, receiveShare, 'POST');

/** The browser has replaced or lost the subscription, perhaps with no page open. */
async function renewPush(): Promise<void> {
  if (await readCurrentAccount())
    await subscribe(self.registration.pushManager, createApi(self.location.origin));
}

// A new version takes over only when asked, so that it never reloads over a half-filled form.
self.addEventListener('message', ({ data }) => data?.type === 'SKIP_WAITING' && self.skipWaiting());
self.addEventListener(
  'message',
  (event) => event.data?.type === 'CLAIM' && event.waitUntil(self.clients.claim()),
);
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('sync', (event) => event.tag === syncTag && event.waitUntil(drain()));
self.addEventListener('push', (event) => event.waitUntil(showPush(event.data)));
self.addEventListener('notificationclick', (event) =>
  event.waitUntil((event.action === acknowledgeAction ? acknowledge : openRecord)(event.notification)),
);
self.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(renewPush()));
