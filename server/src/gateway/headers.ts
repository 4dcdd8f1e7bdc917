import type { MiddlewareHandler } from 'hono';
import { secureHeaders } from 'hono/secure-headers';

const self = "'self'";
const none = "'none'";

/** `wasm-unsafe-eval` lets SQLite be compiled. It does not let text be run as a script. */
export const contentPolicy = {
  'default-src': [none],
  'script-src': [self, "'wasm-unsafe-eval'"],
  'style-src': [self],
  'img-src': [self, 'data:', 'blob:'],
  'font-src': [self],
  'connect-src': [self],
  'worker-src': [self],
  'manifest-src': [self],
  'base-uri': [none],
  'form-action': [self],
  'frame-ancestors': [none],
};

export const writePolicy = (policy: Record<string, string[]>): string =>
  Object.entries(policy)
    .map(([directive, sources]) => `${directive} ${sources.join(' ')}`)
    .join('; ');

/** One set for pages, workers and replies alike: a worker is bound by the policy that came with its own script. */
export function securityHeaders(url: string): MiddlewareHandler {
  const policy = writePolicy(contentPolicy);
  const usual = secureHeaders({
    // Other names under the operator's domain are not Kith's to decide for.
    strictTransportSecurity: url.startsWith('https:') && 'max-age=31536000',
    referrerPolicy: 'same-origin',
    xFrameOptions: 'DENY',
    permissionsPolicy: {
      camera: ['self'],
      microphone: [],
      geolocation: ['self'],
      displayCapture: [],
      payment: [],
      usb: [],
    },
  });
  return async (c, next) => {
    await usual(c, next);
    c.res.headers.set('content-security-policy', policy);
  };
}
