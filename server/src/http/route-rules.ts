export type RouteRule =
  | 'anyone'
  | 'signedIn'
  | 'admin'
  | 'apiKey'
  /** The operator's bearer token. To anyone else there is no such route. */
  | 'operatorToken'
  /** The secret that an outside service was given. */
  | 'webhookSecret'
  /** A password, a code or a passkey in the request, which better-auth judges. */
  | 'credentials'
  /** The rule of the tRPC procedure, which its builder sets. */
  | 'procedure'
  /** Middleware, and the 404 or 405 for what no route took. */
  | 'nobody';

/** Who may use each HTTP route. A test fails for a route that is missing here, or that answers otherwise. */
const routeRules: Record<string, RouteRule> = {
  'GET /*': 'anyone',
  'GET /api/health': 'anyone',
  'GET /api/live': 'anyone',
  'GET /api/metrics': 'operatorToken',
  'GET /api/sync': 'signedIn',
  'GET /api/sync/today': 'signedIn',
  'ALL /api/trpc/*': 'procedure',
  'GET /api/v1/openapi.json': 'anyone',
  'POST /api/v1/check-ins': 'apiKey',
  'POST /api/v1/wearable-samples': 'apiKey',
  'POST /api/telegram/webhook': 'webhookSecret',
  'PUT /api/drive/upload': 'signedIn',
  // It does nothing but redirect, unless the state is the signed-in account's own.
  'GET /api/drive/callback': 'anyone',
  'GET /api/attachments/:id/file': 'signedIn',
  'PUT /api/attachments/:id/file': 'signedIn',
  'GET /api/attachments/:id/thumbnail': 'signedIn',
  'PUT /api/attachments/:id/thumbnail': 'signedIn',
  'GET /api/attachments/export': 'signedIn',
  // It reads nothing, and only redirects.
  'POST /share': 'anyone',
  'ALL /*': 'nobody',
  'ALL /api/*': 'nobody',
  'ALL /api/auth/*': 'nobody',
  'ALL /api/v1/*': 'nobody',
  'ALL /api/v1/openapi.json': 'nobody',
  'ALL /api/v1/check-ins': 'nobody',
  'ALL /api/v1/wearable-samples': 'nobody',
};

export function ruleOf(method: string, path: string): RouteRule | undefined {
  return routeRules[`${method} ${path}`] ?? (path.startsWith('/api/auth/') ? 'credentials' : undefined);
}
