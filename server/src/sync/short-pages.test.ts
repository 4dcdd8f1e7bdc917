import { expect, test } from 'vitest';
import { household, member, reading } from '../../../testing/accounts.ts';
import { serverForFile } from '../../../testing/fixtures.ts';
import { shortPages } from './short-pages.ts';

const server = await serverForFile();

test('polls that are read together each get their own account’s rows, from their own place', async () => {
  const [{ personId, carer, worker }, stranger] = [await household(server), await member(server, 'Sam')];
  await carer.push(...Array.from({ length: 15 }, () => reading(personId, 120, 80)));
  const read = shortPages(server.store.pool, 2_000);
  const polls = [];
  for (const [{ id }, behind] of [
    [carer, 20],
    [stranger, 0],
    [worker, 2],
    [carer, 1],
    [stranger, 1],
    [carer, 21],
  ]) {
    const [{ head }] = await server.sql('select seq::int as head from feed_heads where user_id = $1', [id]);
    const seq = head - behind;
    const text = 'select entity, id, seq, data::text from feed where user_id = $1 and seq > $2 order by seq';
    const page = behind > 20 ? undefined : { head, rows: await server.sql(text, [id, seq]) };
    polls.push({ id, from: { seq, base: 0 }, page });
  }
  expect(polls.map(({ page }) => page?.rows.length)).toEqual([20, 0, 2, 1, 1, undefined]);
  const pages = await Promise.all(polls.map(({ id, from }) => read(id, from)));
  const rowsIn = ({ messages }) => JSON.parse(`[${messages ?? ''}]`).map(({ value }) => value);
  expect(pages.map((page) => page && { head: page.head, rows: rowsIn(page) })).toMatchObject(
    polls.map(({ page }) => page),
  );
});
