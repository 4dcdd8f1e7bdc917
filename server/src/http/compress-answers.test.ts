import { once } from 'node:events';
import http from 'node:http';
import { buffer } from 'node:stream/consumers';
import zlib from 'node:zlib';
import { expect, test } from 'vitest';
import { household, reading } from '../../../testing/accounts.ts';
import { serverForFile } from '../../../testing/fixtures.ts';

const server = await serverForFile();
const { carer, personId } = await household(server);
const { headers: head } = await carer.shape({ offset: '-1' });
const readings = Array.from({ length: 80 }, () => reading(personId, 120, 70));
await carer.push(...readings);
const resumed = `/api/sync?handle=${head.get('electric-handle')}&offset=${head.get('electric-offset')}`;

/** `fetch` would undo the compression unseen. */
async function ask(path, encodings, json) {
  const headers = { cookie: carer.cookie, 'accept-encoding': encodings, 'content-type': 'application/json' };
  const request = http.request(server.url + path, { headers, method: json ? 'POST' : 'GET' });
  const [response] = await once(request.end(JSON.stringify(json)), 'response');
  return { headers: response.headers, body: await buffer(response) };
}

test.each([
  ['/api/sync/today'],
  [resumed],
  [`${resumed}&live=true`],
  ['/api/v1/openapi.json'],
  ['/api/trpc/sync.push', { userId: carer.id, mutations: readings }],
])('answer %# is compressed in the best way that is accepted', async (path, json) => {
  const plain = await ask(path, 'identity', json);
  expect(plain.headers['content-encoding']).toBeUndefined();
  for (const [accepted, used, undo] of [
    ['gzip, deflate, br, zstd', 'zstd', zlib.zstdDecompressSync],
    ['gzip, BR;q=0.5', 'br', zlib.brotliDecompressSync],
    ['zstd;q=0, gzip', 'gzip', zlib.gunzipSync],
  ]) {
    const { headers, body } = await ask(path, accepted, json);
    expect(headers).toMatchObject({ 'content-encoding': used, 'cache-control': 'private, no-store' });
    expect(undo(body).toString()).toBe(plain.body.toString());
  }
});

test('a small answer is sent as it is', async () => {
  const { headers, body } = await ask('/api/trpc/sync.push', 'gzip', {
    userId: carer.id,
    mutations: readings.slice(0, 1),
  });
  expect([headers['content-encoding'], JSON.parse(body).result.data.results.length]).toEqual([undefined, 1]);
});
