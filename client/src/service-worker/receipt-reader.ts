import { registerRoute } from 'workbox-routing';

/** The reader is too large to give to every phone. A page stores it at its first use, and then it works offline. */
export function serveReceiptReader(): void {
  registerRoute(
    ({ url }) => url.pathname.startsWith('/assets/receipt-reader/'),
    async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
  );
}
