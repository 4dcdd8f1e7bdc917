import type { MiddlewareHandler } from 'hono';
import type { ShapeServer } from '../sync/shape.ts';
import type { Limiter } from './limiter.ts';
import type { RateName } from './limits.ts';

/** A flood must not make a supervisor think that the server is dead. */
const probes = new Set(['/api/health', '/api/live']);

export const limitAddresses: MiddlewareHandler = async (c, next) => {
  if (probes.has(c.req.path)) return next();
  const { limiter, network } = c.get('visitor');
  limiter.count('address', network);
  const stranger = !c.req.header('cookie') && !c.req.header('authorization');
  if (stranger && c.req.path.startsWith('/api/')) limiter.count('stranger', network);
  return next();
};

export const limitShape =
  (limiter: Limiter, rate: RateName, shape: ShapeServer): ShapeServer =>
  async (userId, ...request) => {
    limiter.count(rate, userId);
    return shape(userId, ...request);
  };
