import { once } from 'node:events';
import http from 'node:http';
import { expect, test } from 'vitest';
import { member, mutation, password } from '../../../testing/accounts.ts';
import { serverForFile } from '../../../testing/fixtures.ts';
import { gatewayOf } from '../../../testing/gateway.ts';

const server = await serverForFile();
const who = await member(server, 'Cara Lind');
const json = { 'content-type': 'application/json' };
const post = (path, body, headers = { cookie: who.cookie }) =>
  fetch(`${server.url}/api/${path}`, {
    method: 'POST',
    headers: { ...json, ...headers },
    body,
    duplex: 'half',
  });
const said = async (response) => `${response.status} ${(await response.json()).error.message}`;

test.each([
  '/',
  '/service-worker.js',
  '/api/health',
  '/api/sync',
  '/api/auth/get-session',
  '/api/v1/x',
  '/%00',
])('%s comes with the headers and an id', async (path) => {
  const { headers } = await fetch(server.url + path, { headers: { 'x-request-id': 'mine' } });
  expect(headers.get('content-security-policy')).toContain(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self';",
  );
  expect(headers.get('permissions-policy')).toBe(
    'camera=(self), microphone=(), geolocation=(self), display-capture=(), payment=(), usb=()',
  );
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
  expect(headers.get('strict-transport-security')).toBeNull();
});

test('an https address brings HSTS, and a trusted proxy may name the request', async () => {
  const send = gatewayOf(server, { KITH_URL: 'https://kith.test', KITH_TRUSTED_PROXIES: '127.0.0.1' });
  const { headers } = await send('/api/health', { headers: { 'x-request-id': 'from-the-proxy' } });
  expect(headers.get('strict-transport-security')).toBe('max-age=31536000');
  expect(headers.get('x-request-id')).toBe('from-the-proxy');
});

test('a sign-in records the address that Kith worked out, and never one that it was told', async () => {
  const body = { email: who.account.email, password };
  const headers = { 'x-forwarded-for': '203.0.113.9, 198.51.100.7' };
  const send = gatewayOf(server, { KITH_TRUSTED_PROXIES: '10.0.0.0/8' });
  await send('/api/auth/sign-in/email', { from: '10.0.0.1', body, headers });
  await post('auth/sign-in/email', JSON.stringify(body), { 'x-forwarded-for': '203.0.113.9' });
  const rows = await server.sql('select distinct ip_address from sign_in order by 1');
  expect(rows.map((row) => row.ip_address)).toEqual(['127.0.0.1', '198.51.100.7']);
});

test.each(['auth/sign-in/email', 'auth/sign-out', 'trpc/sync.push', 'trpc/invitation.read', 'v1/check-ins'])(
  'another site cannot post to %s',
  async (path) => {
    for (const headers of [{ origin: 'null' }, { 'sec-fetch-site': 'cross-site' }])
      expect(await said(await post(path, '{}', { cookie: who.cookie, ...headers }))).toMatch(
        /^403 .*another site/,
      );
  },
);

test.each([
  ['auth/sign-in/email', 64 * 2 ** 10, '64 KB', {}],
  ['trpc/invitation.read', 64 * 2 ** 10, '64 KB', {}],
  ['trpc/invitation.create', 2 ** 20, '1 MB', undefined],
  ['trpc/sync.push', 5 * 2 ** 20, '5 MB', undefined],
])('%s takes %d bytes and no more, with or without a length', async (path, bytes, limit, headers) => {
  for (const wrap of [(text) => text, (text) => new Blob([text]).stream()]) {
    expect((await post(path, wrap('{}'.padEnd(bytes)), headers)).status).toBe(400);
    expect(await said(await post(path, wrap('{}'.padEnd(bytes + 1)), headers))).toBe(
      `413 This request’s body can be at most ${limit}.`,
    );
  }
});

test.each([
  [2 ** 30, 413],
  [2 ** 22, 401],
])('a stranger’s push of %d bytes is answered %d before any of it is sent', async (bytes, status) => {
  const headers = { ...json, 'content-length': bytes };
  const request = http.request(`${server.url}/api/trpc/sync.push`, { method: 'POST', headers });
  request.flushHeaders();
  const [{ statusCode }] = await once(request, 'response');
  request.destroy();
  expect(statusCode).toBe(status);
});

test('nesting is limited in a body and in a query, and so is a URL', async () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const ask = (input) => fetch(`${server.url}/api/trpc/site.describe?input=${input}`);
  const push = (depth) =>
    who.post('trpc/sync.push', { userId: who.id, mutations: [mutation('a', JSON.parse(nested(depth)))] });
  expect([(await ask(nested(16))).status, (await push(16)).status]).toEqual([200, 200]);
  for (const response of [ask(nested(17)), push(17), post('auth/sign-in/email', '['.repeat(60_000))])
    expect(await said(await response)).toMatch(/^400 .*nested at most 16 deep/);
  expect(await said(await ask('1'.repeat(8_192)))).toBe('414 A URL can be at most 8,192 characters long.');
});

test('a form is not read, and text that cannot be stored is refused by its field', async () => {
  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  expect(await said(await post('auth/sign-in/email', 'email=a%00', form))).toMatch(
    /^415 .*application\/json/,
  );
  expect(await said(await who.post('auth/sign-in/email', { email: 'a\0@example.test', password }))).toMatch(
    /^400 email: .*cannot be stored/,
  );
});

test('a mutation whose name cannot be stored is rejected alone', async () => {
  const results = await who.push(mutation('task\0', {}), mutation('glucoseDisplay.set', { unit: 'mg/dL' }));
  expect(results).toMatchObject([{ outcome: 'rejected', code: 'invalid' }, { outcome: 'applied' }]);
});
