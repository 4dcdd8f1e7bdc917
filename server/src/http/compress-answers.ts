import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { MiddlewareHandler } from 'hono';
import { bytesOf } from './json-answer.ts';

/** Less than this, such as one save's rows, arrives sooner as it is. */
const leastBytes = 4_096;

const [zstd, brotli] = [promisify(zlib.zstdCompress), promisify(zlib.brotliCompress)];

/** A whole page of the feed comes back from the other thread at once. */
const chunkSize = 256 * 1_024;

/** Best first. On a page of the feed, gzip takes four times as long as the others. */
const encoders: [string, (body: Uint8Array) => Promise<Uint8Array<ArrayBuffer>>][] = [
  ['zstd', (body) => zstd(body, { chunkSize })],
  ['br', (body) => brotli(body, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 }, chunkSize })],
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
  if (!encoder || small || !headers.get('content-type')?.includes('json')) return;

  const [name, encode] = encoder;
  const plain = await bytesOf(c.res);
  const worthIt = plain.byteLength >= leastBytes;
  const body = worthIt ? await encode(plain) : plain;
  const answer = new Response(body.byteLength > 0 ? body : null, { status, headers });
  answer.headers.set('content-length', String(body.byteLength));
  if (worthIt) answer.headers.set('content-encoding', name);
  answer.headers.append('vary', 'Accept-Encoding');
  // Hono would otherwise copy the old answer's headers over the new one's.
  c.res = undefined;
  c.res = answer;
};
