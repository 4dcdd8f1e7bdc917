import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { MiddlewareHandler } from 'hono';

/** Less than this, such as one save's rows, arrives sooner as it is. */
const leastBytes = 4_096;

const [zstd, brotli] = [promisify(zlib.zstdCompress), promisify(zlib.brotliCompress)];

/** Best first. On a page of the feed, gzip takes four times as long as the others. */
const encoders: [string, (body: ArrayBuffer) => Promise<Uint8Array<ArrayBuffer>>][] = [
  ['zstd', (body) => zstd(body)],
  ['br', (body) => brotli(body, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } })],
  ['gzip', promisify(zlib.gzip)],
];

function encoderFor(acceptEncoding: string): (typeof encoders)[number] | undefined {
  const accepted = acceptEncoding
    .toLowerCase()
    .split(',')
    .filter((offer) => !/;\s*q=0(\.0*)?\s*$/.test(offer))
    .map((offer) => offer.split(';')[0]?.trim());
  return encoders.find(([name]) => accepted.includes(name));
}

/** Compresses JSON answers, off the main thread. One that states a small length is not even read. */
export const compressAnswers: MiddlewareHandler = async (c, next) => {
  await next();
  const { headers, status } = c.res;
  const encoder = encoderFor(c.req.header('accept-encoding') ?? '');
  const small = Number(headers.get('content-length') ?? Infinity) < leastBytes;
  if (!encoder || small || !headers.get('content-type')?.includes('json') || !c.res.body) return;

  const [name, encode] = encoder;
  const plain = await c.res.arrayBuffer();
  const worthIt = plain.byteLength >= leastBytes;
  const body = worthIt ? await encode(plain) : plain;
  const answer = new Response(body, { status, headers });
  answer.headers.set('content-length', String(body.byteLength));
  if (worthIt) answer.headers.set('content-encoding', name);
  answer.headers.append('vary', 'Accept-Encoding');
  // Hono would otherwise copy the old answer's headers over the new one's.
  c.res = undefined;
  c.res = answer;
};
