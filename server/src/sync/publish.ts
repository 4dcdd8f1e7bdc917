import { receipt, type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { type Change, changesTo, type Entity, type Row, rowsOf, textOf } from '@kith/shared/model/entity';
import type { Source } from '@kith/shared/model/layer';
import { type Registry, sees } from '@kith/shared/model/registry';
import type { Sql } from '../db/pool.ts';
import { FeedRows } from './feed.ts';
import { lockEveryone } from './locks.ts';
import { selectRows, tableSource } from './tables.ts';

export function entitiesScoped(registry: Registry, ...scopes: Entity['scope'][]): Entity[] {
  return [...registry.entities.values()].filter((entity) => scopes.includes(entity.scope));
}

/** Everything that a seat lets its holder see. */
async function copyTeamRecords(
  sql: Sql,
  registry: Registry,
  seat: TeamMember,
  feed: FeedRows,
): Promise<void> {
  for (const entity of entitiesScoped(registry, 'person', 'record')) {
    for (const row of await selectRows(sql, entity, { personId: seat.personId })) {
      if (sees(registry, seat, entity, row)) feed.put(seat.userId, entity, row);
    }
  }
}

async function copyCommonRecords(
  sql: Sql,
  registry: Registry,
  userId: string,
  feed: FeedRows,
): Promise<void> {
  for (const entity of entitiesScoped(registry, 'everyone')) {
    for (const row of await selectRows(sql, entity, {})) feed.put(userId, entity, row);
  }
}

async function withdrawTeamRecords(
  sql: Sql,
  registry: Registry,
  seat: TeamMember,
  feed: FeedRows,
): Promise<void> {
  const { rows } = await sql.query<{ entity: string; id: string }>(
    `select entity, id from feed where user_id = $1 and entity = any($2) and data->>'personId' = $3 order by seq`,
    [seat.userId, entitiesScoped(registry, 'person', 'record').map(({ name }) => name), seat.personId],
  );
  for (const { entity, id } of rows) feed.remove(seat.userId, entity, id);
}

async function audienceOf(
  sql: Sql,
  source: Source,
  registry: Registry,
  entity: Entity,
  row: Row,
): Promise<string[]> {
  if (entity.scope === 'account') return [textOf(row, 'userId') ?? ''];
  if (entity.scope === 'everyone') {
    await lockEveryone(sql, 'publisher');
    return (await sql.query<{ user_id: string }>('select user_id from feed_heads')).rows.map(
      ({ user_id }) => user_id,
    );
  }
  const team = rowsOf(
    teamMember,
    await source.list(teamMember, { personId: textOf(row, 'personId') ?? null }),
  );
  return team.filter((seat) => sees(registry, seat, entity, row)).map(({ userId }) => userId);
}

/** Writes saved changes to the feeds of those who may see them, as the teams stand at commit. */
export async function publish(sql: Sql, registry: Registry, changes: Change[], now: string): Promise<void> {
  const feed = new FeedRows(now);
  const revoked: string[] = [];
  for (const { before, after } of changesTo(teamMember, changes)) {
    if (before?.role === after?.role) continue;
    if (before) {
      await withdrawTeamRecords(sql, registry, before, feed);
      revoked.push(before.userId);
    }
    if (after) await copyTeamRecords(sql, registry, after, feed);
  }

  // Receipts go last: a device that has one has all that its mutation wrote.
  const people = changes.flatMap(({ before, after }) => textOf(after ?? before, 'personId') ?? []);
  const source = tableSource(sql, new Set(people));
  for (const { entity, id, before, after } of changes.toSorted(
    (a, b) => Number(a.entity === receipt) - Number(b.entity === receipt),
  )) {
    for (const userId of await audienceOf(sql, source, registry, entity, after ?? before ?? { id })) {
      if (after) feed.put(userId, entity, after);
      else feed.remove(userId, entity.name, id);
    }
  }
  await feed.append(sql);
  if (revoked.length > 0)
    await sql.query('update feed_heads set revocations = revocations + 1 where user_id = any($1)', [revoked]);
}

/** Gives a new account its feed, starting with what everyone sees. */
export async function openFeed(sql: Sql, registry: Registry, userId: string, now: string): Promise<void> {
  await lockEveryone(sql, 'newAccount');
  await sql.query('insert into feed_heads (user_id) values ($1)', [userId]);
  const feed = new FeedRows(now);
  await copyCommonRecords(sql, registry, userId, feed);
  await feed.append(sql);
}
