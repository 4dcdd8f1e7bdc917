/** `base` is the head when the first sync began: tombstones up to there concern nothing that the device has. */
export interface Position {
  seq: number;
  base: number | null;
}

export interface Page {
  epoch: string;
  head: number;
  purged: number;
  count: number;
  /** The `seq` of the last row. */
  last: string | null;
  /** Electric's message for each row, with commas between. */
  messages: string | null;
}

/** Only the data can need escaping, so the rest is written as text. */
const message = String.raw`concat(
  E'{"key":"\\"public\\".\\"feed\\"/\\"', user_id, E'\\"/\\"', entity, E'\\"/\\"', id,
  E'\\"","value":{"user_id":"', user_id, '","entity":"', entity, '","id":"', id, '","seq":"', seq,
  '","data":', coalesce(to_json(data::text), 'null'),
  '},"headers":{"operation":"', case when data is null then 'update' else 'insert' end,
  '","relation":["public","feed"]}}')`;

/**
 * A page's `count`, `last` and `messages`, from a query for feed rows in order. Postgres writes one text in a
 * fraction of the time that Node takes to read the rows and write them. An aggregate directly over a sorted
 * and limited query keeps its order, where an `order by` of its own would sort the texts again.
 */
export const messagesOf = (feedRows: string): string =>
  `select count(*)::integer, max(seq) as last, string_agg(${message}, ',') as messages from (${feedRows}) as feed`;
