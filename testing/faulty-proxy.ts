import http from 'node:http';
import { loopbackServer } from './loopback.ts';

/**
 * A bad network between a browser and a loopback server. `fault(request)` picks each request's fate:
 * `refuse` it, `swallow` it without an answer, `dropReply` once the server has answered, `cutBody`
 * or `stallBody` half-way through the answer, or nothing to pass it on.
 */
export async function startFaultyProxy(target) {
  const server = await loopbackServer((request, body, response) => {
    const fault = proxy.fault(request);
    proxy.log.push({ url: request.url, body: body.toString(), fault });
    if (fault === 'refuse') return response.destroy();
    if (fault === 'swallow') return;
    const upstream = http.request(
      target + proxy.reroute(request.url),
      {
        method: request.method,
        headers: { ...request.headers, 'accept-encoding': 'identity' },
        agent: false,
      },
      async (answer) => {
        const whole = Buffer.concat([
          Buffer.from(proxy.prefix(request)),
          proxy.rewrite(Buffer.concat(await answer.toArray().catch(() => [])), answer.headers),
        ]);
        if (fault === 'dropReply' || !answer.complete) return response.destroy();
        const { 'transfer-encoding': _chunked, connection: _closed, ...headers } = answer.headers;
        // A browser silently repeats a request whose reused connection breaks, which would hide the fault.
        response.writeHead(answer.statusCode, {
          ...headers,
          connection: 'close',
          'content-length': whole.length,
        });
        if (!fault) return response.end(whole);
        response.write(whole.subarray(0, whole.length / 2), () => fault === 'cutBody' && response.destroy());
      },
    );
    upstream.on('error', () => response.destroy()).end(body);
    response.on('close', () => upstream.destroy());
  });
  const proxy = {
    ...server,
    log: [],
    fault: () => undefined,
    /** Text to put before an answer, which is the only way to run a script first in a worker. */
    prefix: () => '',
    reroute: (url) => url,
    rewrite: (body) => body,
    /** Gives every request one fate from now on, and cuts those under way. */
    set(fault) {
      proxy.fault = typeof fault === 'function' ? fault : () => fault;
      server.cutAll();
    },
  };
  return proxy;
}
