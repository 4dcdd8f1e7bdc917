import { keyOf, type Row, textOf } from '@kith/shared/model/entity';
import { fold } from '@kith/shared/model/fold';
import { listingOnce, type Source, type Where } from '@kith/shared/model/layer';
import type { Sqlite, Value } from './sqlite.ts';

/** Plain data, so that any tab can ask it of the tab that owns the replica. Results come newest first. */
export interface Query {
  entities: string[];
  where?: Where;
  /** On the entity's time field, from inclusive and `before` exclusive. */
  from?: string;
  before?: string;
  /** With this, `limit` keeps the latest to arrive. */
  receivedAfter?: string;
  notRecordedBy?: string;
  /** Every word must be found in one of the fields, in any case and with or without accents. */
  search?: { text: string; fields: string[] };
  limit?: number;
}

export interface Found<R extends Row = Row> {
  entity: string;
  data: R;
  /** It shows something that the server does not have yet. */
  unsent: boolean;
}

const columnOf: Record<string, string> = { id: 'id', personId: 'person_id', recordId: 'record_id' };

/** Placeholders are numbered, so that every arm of the compound select can use the same ones. */
function conditions(
  { where = {}, from, before, receivedAfter, notRecordedBy }: Query,
  values: Value[],
): string {
  const slot = (value: Value | boolean): string =>
    `?${values.push(typeof value === 'boolean' ? Number(value) : value)}`;
  // An id picks out a few rows, so the plus keeps SQLite from preferring the person's index for its order.
  const narrow = 'id' in where || 'recordId' in where;
  const tests = Object.entries(where).map(([field, value]) => {
    const column = columnOf[field];
    if (!column) return `data ->> ${slot(field)} is ${slot(value)}`;
    return `${narrow && field === 'personId' ? '+' : ''}${column} ${value === null ? 'is' : '='} ${slot(value)}`;
  });
  if (from !== undefined) tests.push(`at >= ${slot(from)}`);
  if (before !== undefined) tests.push(`at < ${slot(before)}`);
  if (receivedAfter !== undefined) tests.push(`received_at > ${slot(receivedAfter)}`);
  if (notRecordedBy !== undefined) tests.push(`data ->> 'recordedBy' is not ${slot(notRecordedBy)}`);
  return tests.map((test) => ` and ${test}`).join('');
}

function matcher({ search }: Query): (json: string) => boolean {
  if (!search) return () => true;
  const words = fold(search.text).split(/\s+/);
  return (json) => {
    const { data }: Found = JSON.parse(json);
    const text = fold(search.fields.map((field) => textOf(data, field) ?? '').join('\n'));
    return words.every((word) => text.includes(word));
  };
}

/** A `Found`, put together from the stored text. Each column that is read from SQLite costs more than this does. */
const foundAsJson = `'{"entity":' || json_quote(entity) || ',"data":' || data || iif(unsent, ',"unsent":true}', ',"unsent":false}')`;

/** The records as the user should see them: the server's, with the outbox's changes on top. It gives `Found[]` as JSON. */
export async function runQuery(db: Sqlite, query: Query): Promise<string> {
  const values: Value[] = [];
  const tests = conditions(query, values);
  // What arrived after a moment is read by its own index, and put in order of time afterwards.
  const byArrival = query.receivedAfter !== undefined;
  const arms = query.entities.flatMap((entity) => {
    const select = (table: string): string =>
      `select ${foundAsJson}, at, id, received_at from ${table} where entity = ?${values.push(entity)}${tests}`;
    return [
      `${select('records')} and not exists (select 1 from pending where entity = records.entity and id = records.id)`,
      `${select('pending')} and data is not null`,
    ];
  });
  if (arms.length === 0) return '[]';

  const found: { json: string; place: string }[] = [];
  const matches = matcher(query);
  await db.each(
    `${arms.join(' union all ')} order by ${byArrival ? 'received_at desc' : 'at desc, id desc'}`,
    values,
    (column) => {
      const json = column(0);
      if (matches(json)) found.push({ json, place: byArrival ? `${column(1)} ${column(2)}` : '' });
      return found.length < (query.limit ?? Infinity);
    },
  );
  if (byArrival) found.sort((a, b) => (a.place < b.place ? 1 : -1));
  const answer = `[${found.map(({ json }) => json).join()}]`;
  // Damage inside a record's text must be found here, where the replica can be replaced.
  JSON.parse(answer);
  return answer;
}

export async function findAll(db: Sqlite, entity: string, ids: string[]): Promise<Row[]> {
  const sql = 'select data from records where entity = ? and id in (select value from json_each(?))';
  return (await db.all(sql, [entity, JSON.stringify(ids)])).map(([json]): Row => JSON.parse(String(json)));
}

/** The server's records alone, for replaying the outbox over. Each thing is read once. */
export function recordSource(db: Sqlite): Source {
  const list = listingOnce(async (entity, where, from) => {
    const values: Value[] = [entity.name];
    const sql = `select data from records where entity = ?1${conditions({ entities: [], where, from }, values)}`;
    return (await db.all(sql, values)).map(([json]): Row => JSON.parse(String(json)));
  });
  const expected = new Map<string, Row | undefined>();
  return {
    list,
    async find(entity, id) {
      const key = keyOf(entity.name, id);
      return expected.has(key) ? expected.get(key) : (await list(entity, { id }))[0];
    },
    async expect({ name }, ids) {
      for (const id of ids) expected.set(keyOf(name, id), undefined);
      for (const row of await findAll(db, name, ids)) expected.set(keyOf(name, row.id), row);
    },
  };
}
