import { statfs } from 'node:fs/promises';
import { phrase } from '@kith/shared/messages/wording';
import { hourMs, minuteMs } from '@kith/shared/model/zoned-time';
import type { Words } from '@kith/shared/notifications/words';
import pg from 'pg';
import { readBacklog } from '../../manage/dashboard.ts';
import type { Services } from '../../services.ts';
import { snakeCase } from '../../sync/tables.ts';
import { schedules } from '../schedules.ts';

/** What to tell the admins, or nothing while all is well. */
export type Condition = (services: Services) => Promise<Words | undefined>;

const limits = { waitMinutes: 10, lateMinutes: 5, failedPushes: 3 };

const backlog: Condition = async ({ store }) => {
  const { due, longestWaitMs } = await readBacklog(store.pool);
  const minutes = Math.floor(longestWaitMs / minuteMs);
  if (minutes < limits.waitMinutes) return undefined;
  return {
    title: phrase('adminNotice.backlog'),
    body: phrase('adminNotice.backlogBody', { count: due, minutes }),
  };
};

/** Each service is judged alone, so that Google's successes do not hide Apple's failures. */
const failedInARow = `
  select count(*)::int as count, (array_agg(problem order by id desc))[1] as problem
  from (
    select try.id, problem, service,
      max(try.id) filter (where outcome = 'accepted') over (partition by service) as last_accepted
    from delivery_attempt as try join push_subscription as device on device.id = try.address_id,
      split_part(endpoint, '/', 3) as service
    where channel = 'push' and outcome <> 'gone' and at > $1) as recent
  where id > coalesce(last_accepted, 0) group by service order by count desc limit 1`;

const pushFailing: Condition = async ({ store }) => {
  const since = new Date(store.clock().getTime() - hourMs);
  const [worst] = (await store.pool.query<{ count: number; problem: string }>(failedInARow, [since])).rows;
  if (!worst || worst.count < limits.failedPushes) return undefined;
  return { title: phrase('adminNotice.push'), body: phrase('adminNotice.pushBody', worst) };
};

const schedulerLate: Condition = async ({ store }) => {
  const earliest = schedules.map(
    ({ entity }) => `(select min(next_due_at) from ${pg.escapeIdentifier(snakeCase(entity.name))})`,
  );
  const text = `select floor(extract(epoch from $1 - least(${earliest})) / 60)::int as minutes`;
  const { rows } = await store.pool.query<{ minutes: number | null }>(text, [store.clock()]);
  const minutes = rows[0]?.minutes ?? 0;
  if (minutes < limits.lateMinutes) return undefined;
  return { title: phrase('adminNotice.late'), body: phrase('adminNotice.lateBody', { minutes }) };
};

/** A twentieth of a small disk is too little to work in, and of a large one is plenty. */
export const isNearlyFull = (freeBytes: number, totalBytes: number): boolean =>
  freeBytes < Math.min(Math.max(totalBytes / 20, 500e6), 10e9);

const diskFull: Condition = async ({ settings }) => {
  const disk = await statfs(settings.dataDir).catch((error: unknown) => {
    // With an external database there may be no data folder yet.
    if (error instanceof Error && Reflect.get(error, 'code') === 'ENOENT') return undefined;
    throw error;
  });
  if (!disk || !isNearlyFull(disk.bavail * disk.bsize, disk.blocks * disk.bsize)) return undefined;
  const megabytes = Math.floor((disk.bavail * disk.bsize) / 1e6);
  return { title: phrase('adminNotice.disk'), body: phrase('adminNotice.diskBody', { megabytes }) };
};

export const conditions = { backlog, pushFailing, schedulerLate, diskFull };
