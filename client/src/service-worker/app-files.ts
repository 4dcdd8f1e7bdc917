import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

const files = new PrecacheController();

/** The server has only the newest version's files, so those of an older one can come only from here. */
async function olderFile({ request }: { request: Request }): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** Older versions' files go once the only page open is one of this version. */
async function dropOlderFiles(pageScript: string): Promise<void> {
  if (!files.getCacheKeyForURL(pageScript)) return;
  const cache = await caches.open(files.strategy.cacheName);
  const own = new Set(files.getURLsToCacheKeys().values());
  const others = (await cache.keys()).filter(({ url }) => !own.has(url));
  const pages = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  // A newer version keeps its files in the same cache.
  if (pages.length > 1 || self.registration.installing || self.registration.waiting) return;
  await Promise.all(others.map((request) => cache.delete(request)));
}

/** Workbox's own set-up deletes the last version's files as the next takes over, while a tab may still need them. */
export function serveAppFiles(): void {
  files.addToCacheList(self.__WB_MANIFEST);
  self.addEventListener('install', files.install);
  self.addEventListener(
    'message',
    (event) => event.data?.type === 'STARTED' && event.waitUntil(dropOlderFiles(event.data.script)),
  );
  registerRoute(new PrecacheRoute(files));
  registerRoute(({ sameOrigin, url }) => sameOrigin && url.pathname.startsWith('/assets/'), olderFile);
  registerRoute(
    new NavigationRoute(files.createHandlerBoundToURL('/index.html'), { denylist: [/^\/api\//] }),
  );
}
