import type { Sql } from '../db/pool.ts';
import { together } from '../db/together.ts';
import { messagesOf, type Page, type Position } from './page.ts';
import { prepared } from './tables.ts';

type Asked = Position & { user_id: string };

const mostRows = 20;

/** The limits change no result. They keep Postgres to the indexes. */
const text = `
  select place, (select epoch from feed_state), heads.seq::float8 as head, purged_seq::float8 as purged, page.*
  from rows from (jsonb_to_recordset($1) as (user_id uuid, seq bigint, base bigint))
      with ordinality as asked (user_id, seq, base, place),
    lateral (select seq, purged_seq from feed_heads where user_id = asked.user_id limit 1) as heads,
    lateral (${messagesOf(`
      select * from feed
      where user_id = asked.user_id and seq > asked.seq and seq <= asked.seq + ${mostRows}
        and (data is not null or seq > asked.base)
      order by seq limit ${mostRows}`)}) as page`;

/**
 * The rest of a feed, for a held poll, which mostly lacks a row or two or nothing. A team's polls wake
 * together and are read in one statement. One that is further behind gets no page.
 */
export function shortPages(
  sql: Sql,
  pageRows: number,
): (userId: string, from: Position) => Promise<Page | undefined> {
  const read = together(async (all: Asked[]) => {
    const { rows } = await sql.query<Page & { place: string }>(prepared(text, [JSON.stringify(all)]));
    return new Map(rows.map((page) => [all[Number(page.place) - 1], page]));
  }, 100);

  return async (userId, from) => {
    const asked = { user_id: userId, ...from };
    const page = (await read(asked)).get(asked);
    return page && page.head - from.seq <= Math.min(mostRows, pageRows) ? page : undefined;
  };
}
