import { jsonAnswer } from '../http/json-answer.ts';
import type { ShapeServer } from './shape.ts';
import type { Store } from './store.ts';

/**
 * `latest` and `recent` count for each kind of record of each person, and the others for the whole answer. The
 * `lastWritten` go whatever their dates, so that an entry which was back-dated does not lag behind its receipt.
 */
export const todayLimits = { latest: 30, recent: 300, recentDays: 15, lastWritten: 100, rows: 5_000 };

/** One statement, so that the rows, their count and the head are of the same moment. Only the keys are sorted. */
const statement = `
  with keys as materialized (
    select entity collate "C", data ->> 'personId' collate "C" as person, data ->> field collate "C" as at, seq,
      coalesce(data @> standing, false) as stands
    from feed join jsonb_to_recordset($2) as kinds (entity text, field text, standing jsonb) using (entity)
    where user_id = $1 and data is not null
  ), ranked as (
    select *, row_number() over (partition by entity, person order by at desc nulls last, seq desc) as place from keys
  ), chosen as (
    select seq from ranked where stands or place <= $3 or (place <= $4 and at >= $5)
      or seq > (select seq from feed_heads where user_id = $1) - $7
    order by stands desc, place limit $6 + 1
  )
  select json_build_object(
    'head', (select seq from feed_heads where user_id = $1),
    'total', (select count(*) from keys),
    'whole', (select count(*) <= $6 from chosen),
    'rows', array(
      select json_build_object('entity', entity, 'id', id, 'seq', seq, 'data', data)
      from feed where user_id = $1 and seq = any (array(select seq from chosen limit $6))
    )
  )::text as body`;

/**
 * What a new device needs for Today: the records that stand, the latest and those of the last days. They
 * are read from the account's own feed rows, so it is told nothing here that the feed would not tell it.
 */
export function todayRows({ pool, registry, clock }: Store, limits = todayLimits): ShapeServer {
  const kinds = JSON.stringify(
    [...registry.entities.values()].map(({ name, scope, timeField, standing, fadesFrom }) => ({
      entity: name,
      field: timeField,
      // A kind that fades can be many, and would crowd out the latest readings.
      standing: scope === 'everyone' && !fadesFrom ? {} : standing,
    })),
  );
  return async (userId) => {
    const since = new Date(clock().getTime() - limits.recentDays * 86_400_000).toISOString();
    const values = [userId, kinds, limits.latest, limits.recent, since, limits.rows, limits.lastWritten];
    const { rows } = await pool.query<{ body: string }>(statement, values);
    return jsonAnswer(rows[0]?.body ?? '');
  };
}
