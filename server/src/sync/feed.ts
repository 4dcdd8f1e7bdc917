import { type Entity, keyOf, type Row, textOf } from '@kith/shared/model/entity';
import { inOneTrip } from '../db/in-one-trip.ts';
import type { Sql } from '../db/pool.ts';
import { anyOf, prepared } from './tables.ts';

export const feedChannel = 'kith_feed';

const keptMs = 60 * 86_400_000;
const rowsPerStatement = 5_000;

interface FeedRow {
  entity: string;
  id: string;
  data: Row | null;
  expires_at: string | null;
}

const sixtyDaysAfter = (instant: string): string => new Date(Date.parse(instant) + keptMs).toISOString();

/** A place counts from the account's head. The heads must have been locked by an earlier statement. */
const upsert = `
  with written as (
    insert into feed (user_id, entity, id, seq, data, expires_at)
    select head.user_id, entity, id, head.seq + place::integer, data, expires_at
    from jsonb_to_recordset($1) as given (entity text, id uuid, data jsonb, expires_at timestamptz, places jsonb),
      jsonb_each_text(places) as copy (user_id, place),
      lateral (select user_id, seq from feed_heads where user_id = copy.user_id::uuid limit 1) as head
    on conflict (user_id, entity, id) do update set seq = excluded.seq, data = excluded.data, expires_at = excluded.expires_at
    returning user_id, seq
  ), last as (select user_id, max(seq) as seq from written group by user_id)
  update feed_heads set seq = last.seq from last
  where feed_heads.user_id = last.user_id and feed_heads.user_id = any(array(select user_id from last))
  returning pg_notify('${feedChannel}', feed_heads.user_id::text)`;

/** Each record is sent once, with its place in each account's feed. */
function withPlaces(copies: { userId: string; row: FeedRow }[]): string {
  const records = new Map<object, FeedRow & { places: Record<string, number> }>();
  const counts = new Map<string, number>();
  for (const { userId, row } of copies) {
    const place = (counts.get(userId) ?? 0) + 1;
    counts.set(userId, place);
    const { entity, id, data, expires_at } = row;
    const record = records.get(data ?? row) ?? { entity, id, data, expires_at, places: {} };
    record.places[userId] = place;
    records.set(data ?? row, record);
  }
  return JSON.stringify([...records.values()]);
}

/** Rows on their way to the feed. The last word on a record wins, and takes the last place. */
export class FeedRows {
  readonly #now: string;
  readonly #byUser = new Map<string, Map<string, FeedRow>>();

  constructor(now: string) {
    this.#now = now;
  }

  /** A record that has faded is passed over: the feed drops it by its `expires_at`. */
  put(userId: string, entity: Entity, data: Row): void {
    const fadesFrom = textOf(data, entity.fadesFrom);
    const expires_at = fadesFrom === undefined ? null : sixtyDaysAfter(fadesFrom);
    if (expires_at === null || expires_at > this.#now)
      this.#add(userId, { entity: entity.name, id: data.id, data, expires_at });
  }

  remove(userId: string, entity: string, id: string): void {
    this.#add(userId, { entity, id, data: null, expires_at: sixtyDaysAfter(this.#now) });
  }

  /** Each head stays locked until commit, so an account's rows become visible in the order of their `seq`. */
  async append(sql: Sql): Promise<void> {
    if (this.#byUser.size === 0) return;
    const users = [...this.#byUser.keys()];
    const lock = `select from feed_heads where user_id = ${anyOf('$1', users)} order by user_id for update`;
    const copies = [...this.#byUser].flatMap(([userId, rows]) =>
      [...rows.values()].map((row) => ({ userId, row })),
    );
    const writeAll = async (): Promise<void> => {
      for (let start = 0; start < copies.length; start += rowsPerStatement)
        await sql.query(prepared(upsert, [withPlaces(copies.slice(start, start + rowsPerStatement))]));
    };
    await inOneTrip(sql.query(prepared(lock, [users])), writeAll());
  }

  #add(userId: string, row: FeedRow): void {
    const rows = this.#byUser.get(userId) ?? new Map<string, FeedRow>();
    const key = keyOf(row.entity, row.id);
    rows.delete(key);
    this.#byUser.set(userId, rows.set(key, row));
  }
}
