import type { Row } from '@kith/shared/model/entity';
import type { Registry } from '@kith/shared/model/registry';
import type { Sqlite } from './sqlite.ts';
import { deleteRows, type StoredRow, upsertRows } from './tables.ts';

/**
 * Today's rows are put in `records` ahead of the feed. Until the feed reaches one, it has a mark in
 * `ahead`, with its `seq` and with what the feed has said of the record so far, as `held`.
 *
 * - A row of the feed with a lower `seq` is only held, so it never replaces the newer one.
 * - Releasing the marks leaves exactly what the feed gave. That removes a record which went meanwhile,
 *   though a first download is not told of it.
 */
export interface FeedRow extends StoredRow {
  seq: number;
}

const marked = '(entity, id) in (select entity, id from ahead)';
const asJson = (rows: FeedRow[]): string =>
  JSON.stringify(rows.map(({ entity, id, seq, data }) => [entity, id, seq, data]));

export async function releaseMarks(db: Sqlite, registry: Registry): Promise<void> {
  const held = await db.all('select entity, id, held from ahead where held is not null');
  await db.script(`delete from records where ${marked}; delete from ahead`);
  const rows = held.map(([entity, id, json]) => {
    const data: Row = JSON.parse(String(json));
    return { entity: String(entity), id: String(id), data };
  });
  await upsertRows(db, registry, 'records', rows);
}

/** The rows must have been read after every page that is stored. They replace any that were put ahead before. */
export async function putAhead(db: Sqlite, registry: Registry, rows: FeedRow[]): Promise<void> {
  await releaseMarks(db, registry);
  await db.all(
    `insert into ahead select value ->> 0, value ->> 1, value ->> 2, data
     from jsonb_each(?) left join records on entity = value ->> 0 and records.id = value ->> 1
     where data is not value ->> 3`,
    [asJson(rows)],
  );
  await upsertRows(db, registry, 'records', rows);
}

/** Gives the rows of a page that are to be stored, and holds the others. */
export async function passMarks(db: Sqlite, rows: FeedRow[]): Promise<FeedRow[]> {
  const [[json] = []] = await db.all('select json_group_array(json_array(entity, id, seq)) from ahead');
  const all: [entity: string, id: string, seq: number][] = JSON.parse(String(json));
  const marks = Map.groupBy(all, ([, id]) => id);
  const [older, reached, passed]: [FeedRow[], FeedRow[], FeedRow[]] = [[], [], []];
  for (const row of rows) {
    const mark = marks.get(row.id)?.find(([entity]) => entity === row.entity)?.[2];
    (mark !== undefined && row.seq < mark ? older : passed).push(row);
    if (mark !== undefined && row.seq >= mark) reached.push(row);
  }
  await deleteRows(db, 'ahead', reached);
  if (older.length > 0) {
    await db.all(
      'update ahead set held = value ->> 3 from jsonb_each(?) where entity = value ->> 0 and ahead.id = value ->> 1',
      [asJson(older)],
    );
  }
  return passed;
}

/** Whether the feed has another version of some marked record, as when Electric lags behind Postgres. */
export async function feedIsBehind(db: Sqlite): Promise<boolean> {
  const differing = 'select 1 from ahead cross join records using (entity, id) where held <> data limit 1';
  return (await db.all(differing)).length > 0;
}
