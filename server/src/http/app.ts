import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { apiV1 } from '../api/v1.ts';
import { authRoutes } from '../auth/routes.ts';
import { attachmentRoutes } from '../features/attachments/routes.ts';
import { driveRoutes } from '../features/drive/routes.ts';
import { checkInput, checkUrl } from '../gateway/check-input.ts';
import { securityHeaders } from '../gateway/headers.ts';
import { limitAddresses, limitShape } from '../gateway/limit-rates.ts';
import { limitSignIns } from '../gateway/limit-sign-ins.ts';
import { createLimiter } from '../gateway/limiter.ts';
import { sameOriginWrites } from '../gateway/origin.ts';
import { answerTurnedAway, TurnedAway } from '../gateway/turned-away.ts';
import { identify } from '../gateway/visitor.ts';
import { speakToCaller } from '../languages/readers.ts';
import { logFault } from '../log.ts';
import { observe } from '../operations/observe.ts';
import { operationRoutes } from '../operations/routes.ts';
import type { Services } from '../services.ts';
import { todayRows } from '../sync/today-rows.ts';
import { clientFiles } from './client-files.ts';
import { compressAnswers } from './compress-answers.ts';
import { failure, neverCache } from './guards.ts';
import { appRouter } from './router.ts';
import { serveSync } from './sync-route.ts';

/** Each route needs a rule in route-rules.ts. */
export function createApp(services: Services): Hono {
  const { settings } = services;
  const app = new Hono();
  const limiter = createLimiter(services);

  app.use(identify(settings.gateway, limiter), securityHeaders(settings.url));
  app.use(observe(appRouter._def.procedures, services.metrics));
  app.use('/api/*', neverCache, speakToCaller);
  app.use(limitAddresses, checkUrl, sameOriginWrites(settings.url));
  app.use('/api/*', checkInput(services.auth));
  app.use('/api/auth/*', limitSignIns(services));

  app.route('/api', operationRoutes(services));
  app.route('/api/auth', authRoutes(services));
  // Only the routes below are compressed, and so no answer to a sign-in is.
  app.use('/api/*', compressAnswers);

  const today = limitShape(limiter, 'today', todayRows(services.store));
  app.get('/api/sync', (c) =>
    serveSync({ ...services, shape: limitShape(limiter, 'polls', services.shape) }, c.req.raw),
  );
  app.get('/api/sync/today', (c) => serveSync({ ...services, shape: today }, c.req.raw));

  app.all('/api/trpc/*', ({ req: { raw: request }, var: { visitor } }) =>
    fetchRequestHandler({
      endpoint: '/api/trpc',
      req: request,
      router: appRouter,
      allowBatching: false,
      createContext: ({ resHeaders }) => ({ services, request, visitor, resHeaders }),
      onError({ error, path }) {
        if (error.code === 'INTERNAL_SERVER_ERROR') logFault(`${path} failed`, error.cause);
      },
    }),
  );

  app.route('/', driveRoutes(services));
  app.route('/', attachmentRoutes(services));
  app.route('/api/v1', apiV1(services));
  for (const [name, { routes }] of services.senders) if (routes) app.route(`/api/${name}`, routes);

  app.all('/api/*', (c) => failure(c, 404, 'NOT_FOUND', 'There is no such route.'));
  app.use(compress()).route('/', clientFiles());
  app.onError((error, c) => {
    if (error instanceof TurnedAway) return answerTurnedAway(c, error);
    logFault('A request failed', error);
    return failure(c, 500, 'INTERNAL_SERVER_ERROR', 'The server could not do this. Try again.');
  });
  return app;
}
