import { setTimeout as sleep } from 'node:timers/promises';
import { minuteMs } from '@kith/shared/model/zoned-time';
import { repeat } from '../scheduler/repeat.ts';
import { type BackupState, runBackup, type Site } from './run-backup.ts';

const retryAfterMs = 15 * minuteMs;

/** Told of the first failure of each night, by one process. `problem` is a clause such as "the disk is full". */
export type OnBackupFailure = (problem: string) => Promise<void>;

/** When the server's clock last showed `hour`. On a day that skips that hour, it is the next one. */
function lastDue(hour: number, now: Date): Date {
  const on = (daysBack: number): Date =>
    new Date(now.getFullYear(), now.getMonth(), now.getDate() - daysBack, hour);
  return on(0) <= now ? on(0) : on(1);
}

/** A time that is yet to come was written by a wrong clock, and must not put backups off until then. */
const isWithin = (instant: string | null, from: number, now: Date): boolean =>
  instant !== null && Date.parse(instant) >= from && Date.parse(instant) <= now.getTime() + retryAfterMs;

export function isDue(
  { nightlyAt, failedAt }: Omit<BackupState, 'site' | 'problem'>,
  hour: number,
  now: Date,
): boolean {
  return (
    !isWithin(nightlyAt, lastDue(hour, now).getTime(), now) &&
    !isWithin(failedAt, now.getTime() - retryAfterMs, now)
  );
}

/** However many nights were missed, one backup catches up. */
export async function backUpIfDue(site: Site, onFailure?: OnBackupFailure): Promise<void> {
  const { nightly, hour } = site.settings.backups;
  if (!nightly) return;
  const now = site.store.clock();
  const run = await runBackup(site, 'nightly', (state) => isDue(state, hour, now));
  if (run.outcome === 'failed' && !isWithin(run.before.failedAt, lastDue(hour, now).getTime(), now))
    await onFailure?.(run.problem);
}

/** It leaves a server's first minutes alone, and a stop gives up the backup that is under way. */
export async function keepBackingUp(site: Site, onFailure?: OnBackupFailure): Promise<void> {
  await sleep(2 * minuteMs, undefined, { signal: site.stopping }).catch(() => undefined);
  await repeat('The nightly backup', minuteMs, site.stopping, () => backUpIfDue(site, onFailure));
}
