import { keyOf } from '@kith/shared/model/entity';
import type { Registry } from '@kith/shared/model/registry';
import { type FeedRow, feedIsBehind, passMarks, putAhead, releaseMarks } from './ahead.ts';
import type { Sqlite } from './sqlite.ts';
import { deleteRows, type Table, upsertRows } from './tables.ts';

/** One response of the feed. It is a consistent state only if `upToDate`. */
export interface Page {
  rows: FeedRow[];
  /** The first page of a download from the beginning. */
  fresh: boolean;
  upToDate: boolean;
  handle: string;
  offset: string;
}

/** The rows that Today needs, which a first download fetches ahead of the feed. */
export interface Today {
  rows: FeedRow[];
  /** False if there were too many to send. */
  whole: boolean;
  /** The feed's last `seq` at that moment, and how many records it had. */
  head: number;
  total: number;
}

/** How far the replica has got. It is stored in the same transaction as the rows. */
export interface Position {
  handle: string;
  offset: string;
  /** The first download shows as it arrives; a later one is kept aside while the old records still serve. */
  phase: 'first' | 'again' | 'live';
  /** The rows of the download under way. */
  rows: number;
  contactAt: string;
  /** Only in a first download, once Today's rows are here. */
  today?: Omit<Today, 'rows'> & { at: string };
}

const beginning = '-1';
const sliceRows = 200;
/** How old Today's rows are when they are fetched again, and when a feed that is behind them is no longer waited for. */
const [todayDueMs, todayFreshMs] = [10_000, 60_000];

export const isTodayDue = (last: Date, now: Date): boolean =>
  Math.abs(now.getTime() - last.getTime()) >= todayDueMs;

const hasFreshToday = (position: Position | undefined, now: Date): boolean =>
  position?.today !== undefined && Math.abs(now.getTime() - Date.parse(position.today.at)) < todayFreshMs;

export const wantsToday = (position: Position | undefined, now: Date): boolean =>
  (position?.phase ?? 'first') === 'first' &&
  (!position?.today || isTodayDue(new Date(position.today.at), now));

/** Whether a page, now stored, brought only history from before Today's rows were read. */
export const onlyHistory = ({ today }: Position, { rows }: Page): boolean =>
  today?.whole === true && rows.every(({ seq }) => seq <= today.head);

async function writePosition(db: Sqlite, position: Position): Promise<void> {
  await db.all('insert or replace into position values (1, ?)', [JSON.stringify(position)]);
}

export async function readPosition(db: Sqlite): Promise<Position | undefined> {
  const [row] = await db.all('select value from position');
  return row && JSON.parse(String(row[0]));
}

/** Stores Today's rows, all or nothing, and gives the new position. No page may have been stored since they were read. */
export async function storeToday(
  db: Sqlite,
  registry: Registry,
  from: Position | undefined,
  { rows, ...today }: Today,
  now: Date,
): Promise<Position> {
  const at = now.toISOString();
  const position: Position = {
    ...(from ?? { handle: '', offset: beginning, phase: 'first', rows: 0 }),
    contactAt: at,
    today: { ...today, at },
  };
  await db.transaction(async () => {
    await putAhead(db, registry, rows);
    await writePosition(db, position);
  });
  return position;
}

/** Electric's log can name one record several times in a page. Most pages have no id twice, which is quicker to see. */
function latestOf(rows: FeedRow[]): FeedRow[] {
  if (new Set(rows.map(({ id }) => id)).size === rows.length) return rows;
  return [...new Map(rows.map((row) => [keyOf(row.entity, row.id), row])).values()];
}

/** Lets the worker's other tasks run, without the 4 ms that a timer would wait. */
function giveWay(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(undefined);
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
  });
}

/** In slices, between which the next pages are asked for and read, so that the server is not left waiting. */
async function storeRows(db: Sqlite, registry: Registry, table: Table, rows: FeedRow[]): Promise<void> {
  const gone = rows.filter(({ data }) => data === null);
  const kept = rows.filter(({ data }) => data !== null);
  await deleteRows(db, table, gone);
  for (let start = 0; start < kept.length; start += sliceRows) {
    if (start > 0) await giveWay();
    await upsertRows(db, registry, table, kept.slice(start, start + sliceRows));
  }
}

/** Stores a page, all or nothing, and gives the new position. */
export async function storePage(
  db: Sqlite,
  registry: Registry,
  from: Position | undefined,
  page: Page,
  now: Date,
): Promise<Position> {
  const restarted = !from || from.phase === 'first' ? 'first' : 'again';
  const phase = page.fresh || !from ? restarted : from.phase;
  const table = phase === 'again' ? 'incoming' : 'records';
  const startsOver = page.fresh && from?.offset !== beginning;
  const today = startsOver ? undefined : from?.today;
  const position: Position = {
    handle: page.handle,
    offset: page.offset,
    phase,
    rows: (page.fresh ? 0 : (from?.rows ?? 0)) + page.rows.length,
    contactAt: now.toISOString(),
    today,
  };

  await db.transaction(async () => {
    if (startsOver) await db.script(`delete from ${table}; delete from ahead`);
    const latest = latestOf(page.rows);
    await storeRows(db, registry, table, today ? await passMarks(db, latest) : latest);
    // The wait is bounded, since a feed that was rebuilt meanwhile counts from 1 again and never catches up.
    if (page.upToDate && !(hasFreshToday(position, now) && (await feedIsBehind(db)))) {
      if (today) await releaseMarks(db, registry);
      if (phase === 'again')
        await db.script(
          'delete from records; insert into records select * from incoming; delete from incoming',
        );
      Object.assign(position, { phase: 'live', rows: 0, today: undefined });
    }
    await writePosition(db, position);
  });
  return position;
}
