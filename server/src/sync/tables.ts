import { deletion, deletionId, teamMember } from '@kith/shared/model/core-entities';
import { type Change, type Entity, keyOf, type Row, rowsOf } from '@kith/shared/model/entity';
import { listingOnce, type Source, type Where } from '@kith/shared/model/layer';
import pg from 'pg';
import { inOneTrip } from '../db/in-one-trip.ts';
import type { Sql } from '../db/pool.ts';

export const snakeCase = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const quoted = (name: string): string => pg.escapeIdentifier(snakeCase(name));
export const fieldsOf = (entity: Entity): string[] => Object.keys(entity.schema.shape);

/** Rows come back spelled as the entities' schemas spell them. */
const types = new pg.TypeOverrides();
const parseTimestamp = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ);
types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, (text: string) => parseTimestamp(text).toISOString());
types.setTypeParser(pg.types.builtins.DATE, (text: string) => text);

const statementNames = new Map<string, string>();

/** Prepared once on each connection. The texts come from declarations, so there are few. */
export function prepared(text: string, values: unknown[]): pg.QueryConfig {
  const name = statementNames.get(text) ?? `kith_${statementNames.size}`;
  statementNames.set(text, name);
  return { name, text, values, types };
}

/** Postgres plans `any($1)` afresh for each short list, which costs more than running it. This hides the length. */
export const anyOfFew = (ids: string): string => `any(array(select unnest(${ids}::uuid[])))`;

/** A long list is worth a plan of its own. */
export const anyOf = (parameter: string, ids: unknown[]): string =>
  ids.length <= 10 ? anyOfFew(parameter) : `any(${parameter})`;

function oncePerEntity<T>(make: (entity: Entity) => T): (entity: Entity) => T {
  const made = new WeakMap<Entity, T>();
  return (entity) => {
    const result = made.get(entity) ?? make(entity);
    made.set(entity, result);
    return result;
  };
}

export const selectFrom = oncePerEntity((entity) => {
  const columns = fieldsOf(entity).map((field) => `${quoted(field)} as ${pg.escapeIdentifier(field)}`);
  return `select ${columns.join(', ')} from ${quoted(entity.name)}`;
});

export async function selectRows(sql: Sql, entity: Entity, where: Where, from?: string): Promise<Row[]> {
  const values: unknown[] = [];
  const tests = Object.entries(where).map(([field, value]) =>
    value === null ? `${quoted(field)} is null` : `${quoted(field)} = $${values.push(value)}`,
  );
  if (from && entity.timeField) tests.push(`${quoted(entity.timeField)} >= $${values.push(from)}`);
  return (
    await sql.query<Row>(prepared(`${selectFrom(entity)} where ${tests.join(' and ') || 'true'}`, values))
  ).rows;
}

const rowsPerPage = 1_000;

/** The rows that met a condition when it was called, for more than should be in memory at once. It needs a transaction. */
export async function* pagesOf<R extends Row>(
  sql: Sql,
  entity: Entity<R>,
  where: string,
  values: unknown[],
): AsyncGenerator<R[]> {
  await sql.query(`declare pages no scroll cursor for ${selectFrom(entity)} where ${where}`, values);
  for (;;) {
    const { rows } = await sql.query<Row>({ text: `fetch ${rowsPerPage} from pages`, types });
    if (rows.length > 0) yield rowsOf(entity, rows);
    if (rows.length < rowsPerPage) break;
  }
  await sql.query('close pages');
}

/** A person has few of these, where a kind with a time field can grow with the years. */
export const staysSmall = (entity: Entity): boolean =>
  entity === teamMember || entity.timeField === undefined;

/**
 * Reads each thing once, which is sound while the write's locks are held and nothing is saved.
 * The first time that one of the `expected` ids is asked for, all of them are read together. So are
 * the small kinds, such as the team, of the people among them.
 */
export function tableSource(sql: Sql, expected: ReadonlySet<string> = new Set()): Source {
  const records = new Map<string, Row | undefined>();

  async function load(entity: Entity, wanted: string[]): Promise<void> {
    const ids = wanted.filter((id) => !records.has(keyOf(entity.name, id)));
    if (ids.length === 0) return;
    const { rows } = await sql.query<Row>(
      prepared(`${selectFrom(entity)} where id = ${anyOf('$1', ids)}`, [ids]),
    );
    for (const id of ids) records.set(keyOf(entity.name, id), undefined);
    for (const row of rows) records.set(keyOf(entity.name, row.id), row);
  }

  const byPerson = new Map<Entity, Map<unknown, Row[]>>();

  async function list(entity: Entity, where: Where, from?: string): Promise<Row[]> {
    const { personId, ...rest } = where;
    const isExpected = expected.size > 1 && typeof personId === 'string' && expected.has(personId);
    if (!isExpected || !staysSmall(entity) || from || Object.keys(rest).length > 0)
      return selectRows(sql, entity, where, from);
    if (!byPerson.has(entity)) {
      const text = `${selectFrom(entity)} where person_id = any($1)`;
      const { rows } = await sql.query<Row>(prepared(text, [[...expected]]));
      byPerson.set(
        entity,
        Map.groupBy(rows, (row) => row.personId),
      );
    }
    return byPerson.get(entity)?.get(personId) ?? [];
  }

  return {
    async find(entity, id) {
      const key = keyOf(entity.name, id);
      if (!records.has(key)) {
        const ids = expected.has(id) ? [...expected] : [id];
        await load(entity, ids);
        // Whoever makes a record asks next whether its id is a deleted one's.
        if (ids.length > 1)
          await load(
            deletion,
            ids.map((one) => deletionId(entity.name, one)),
          );
      }
      return records.get(key);
    },
    list: listingOnce(list),
    expect: load,
  };
}

const columnsOf = oncePerEntity((entity) =>
  fieldsOf(entity).map((field) => [field, snakeCase(field)] as const),
);

function asColumns(entity: Entity, changes: Change[]): string {
  const columns = columnsOf(entity);
  return JSON.stringify(
    changes.map(({ after }) => {
      const row: Record<string, unknown> = {};
      for (const [field, column] of columns) row[column] = after?.[field];
      return row;
    }),
  );
}

/** A row that has vanished since it was read must not be published as if it were there. */
async function changeAll(sql: Sql, text: string, expected: number, value: () => unknown): Promise<void> {
  if (expected === 0) return;
  const { rowCount } = await sql.query(prepared(text, [value()]));
  if (rowCount !== expected) throw new Error('A record changed while it was being written');
}

const statementsFor = oncePerEntity((entity) => {
  const table = quoted(entity.name);
  const columns = fieldsOf(entity).map(quoted);
  const given = `jsonb_populate_recordset(null::${table}, $1) as given`;
  const assignments = columns.map((column) => `${column} = given.${column}`);
  return {
    erase: `delete from ${table} where id = any($1)`,
    update: `update ${table} set ${assignments} from ${given} where ${table}.id = given.id`,
    insert: `insert into ${table} (${columns}) select ${columns} from ${given}`,
  };
});

/** At most three statements for each entity, however many records changed. All are sent before it first waits. */
export async function saveChanges(sql: Sql, changes: Change[]): Promise<void> {
  const statements = [...Map.groupBy(changes, (change) => change.entity)].flatMap(([entity, own]) => {
    const { erase, update, insert } = statementsFor(entity);
    const erased = own.filter(({ after }) => !after).map(({ id }) => id);
    const updated = own.filter(({ before, after }) => before && after);
    const created = own.filter(({ before }) => !before);
    return [
      changeAll(sql, erase, erased.length, () => erased),
      changeAll(sql, update, updated.length, () => asColumns(entity, updated)),
      changeAll(sql, insert, created.length, () => asColumns(entity, created)),
    ];
  });
  await inOneTrip(...statements);
}
