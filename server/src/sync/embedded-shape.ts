import { randomBytes } from 'node:crypto';
import type { Sql } from '../db/pool.ts';
import { jsonAnswer } from '../http/json-answer.ts';
import type { FeedListener } from './feed-listener.ts';
import { messagesOf, type Page, type Position } from './page.ts';
import { badShapeRequest, type ShapeServer } from './shape.ts';
import { shortPages } from './short-pages.ts';
import { prepared } from './tables.ts';

export interface ShapeTuning {
  pageRows: number;
  holdMs: number;
}

export const defaultTuning: ShapeTuning = { pageRows: 2_000, holdMs: 20_000 };

const schema = JSON.stringify({
  user_id: { type: 'uuid', not_null: true, pk_index: 0 },
  entity: { type: 'text', not_null: true, pk_index: 1 },
  id: { type: 'uuid', not_null: true, pk_index: 2 },
  seq: { type: 'int8', not_null: true },
  data: { type: 'jsonb' },
});

function parseOffset(offset: string | null): Position | undefined {
  if (offset === '-1') return { seq: 0, base: null };
  const [, seq, base] = /^(\d{1,15})_(\d{1,15})$/.exec(offset ?? '') ?? [];
  return seq && base ? { seq: Number(seq), base: Number(base) } : undefined;
}

/** One statement, so that the head and the rows are of the same moment. */
const pageText = `
  select epoch, heads.seq::float8 as head, purged_seq::float8 as purged, page.*
  from feed_state, feed_heads as heads, lateral (${messagesOf(`
    select * from feed
    where user_id = $1 and seq > $2 and (data is not null or seq > coalesce($3, heads.seq))
    order by seq limit $4`)}) as page
  where heads.user_id = $1`;

async function readPage(sql: Sql, userId: string, { seq, base }: Position, limit: number): Promise<Page> {
  const [page] = (await sql.query<Page>(prepared(pageText, [userId, seq, base, limit]))).rows;
  if (!page) throw new Error('The account has no feed');
  return page;
}

/** A client loops on a handle that it has seen refused, so each new one has its own nonce. */
const newHandle = (epoch: string): string => `${epoch}-${randomBytes(6).toString('hex')}`;

const isCurrent = (handle: string, page: Page): boolean =>
  /^\w+-\w{1,32}$/.test(handle) && handle.startsWith(`${page.epoch}-`);

function canResume(page: Page, handle: string, { seq, base }: Position): boolean {
  if (base === null) return true;
  const reached = Math.max(seq, base);
  return isCurrent(handle, page) && reached <= page.head && reached >= page.purged;
}

function respond(query: URLSearchParams, from: Position, page: Page, tuning: ShapeTuning): Response {
  const handle = query.get('handle') ?? '';
  if (!canResume(page, handle, from)) {
    const headers = { 'electric-handle': newHandle(page.epoch) };
    return Response.json([{ headers: { control: 'must-refetch' } }], { status: 409, headers });
  }

  const base = from.base ?? page.head;
  const upToDate = page.count < tuning.pageRows;
  const messages = page.messages ? [page.messages] : [];
  const headers = new Headers({
    'electric-handle':
      isCurrent(handle, page) && handle !== query.get('expired_handle') ? handle : newHandle(page.epoch),
    'electric-offset': `${upToDate ? page.head : page.last}_${base}`,
  });
  if (query.get('live') === 'true') {
    headers.set('electric-cursor', String(Math.max(Date.now(), (Number(query.get('cursor')) || 0) + 1)));
  } else {
    headers.set('electric-schema', schema);
  }
  if (upToDate) {
    headers.set('electric-up-to-date', '');
    messages.push(`{"headers":{"control":"up-to-date","global_last_seen_lsn":"${page.head}"}}`);
  }
  return jsonAnswer(`[${messages.join(',')}]`, headers);
}

/** The shape served straight from the feed table. It keeps no state, so any process can answer any request. */
export function embeddedShape(
  sql: Sql,
  listener: FeedListener,
  tuning: ShapeTuning = defaultTuning,
): ShapeServer {
  const shortPage = shortPages(sql, tuning.pageRows);
  return async (userId, query, signal) => {
    const from = parseOffset(query.get('offset'));
    const live = query.get('live') === 'true';
    if (!from) return badShapeRequest('offset', 'must be -1 or an offset that this server gave');
    if (from.base !== null && !query.get('handle'))
      return badShapeRequest('handle', 'is needed with an offset');
    if (from.base === null && live) return badShapeRequest('live', 'cannot be true while the offset is -1');

    // The waiter is registered before the first read, so that no commit falls between the two.
    let woken = Promise.withResolvers<void>();
    let over = !live || signal.aborted;
    const release = (): void => {
      over = true;
      woken.resolve();
    };
    const stopWaiting = listener.onChange(userId, () => woken.resolve());
    const timer = setTimeout(release, tuning.holdMs);
    signal.addEventListener('abort', release);
    try {
      for (;;) {
        const page =
          (live && (await shortPage(userId, from))) || (await readPage(sql, userId, from, tuning.pageRows));
        if (over || page.count > 0 || !canResume(page, query.get('handle') ?? '', from)) {
          return respond(query, from, page, tuning);
        }
        await woken.promise;
        woken = Promise.withResolvers();
      }
    } finally {
      stopWaiting();
      clearTimeout(timer);
      signal.removeEventListener('abort', release);
    }
  };
}
