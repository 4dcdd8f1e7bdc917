import { alert, type Notification, notification } from '@kith/shared/alerts/entities';
import { mayAcknowledge } from '@kith/shared/alerts/rules';
import { teamMember } from '@kith/shared/model/core-entities';
import { type Entity, type Row, rowsOf } from '@kith/shared/model/entity';
import type { Where } from '@kith/shared/model/layer';
import { hourMs, minuteMs } from '@kith/shared/model/zoned-time';
import { defaultPreferences, heldUntil, preferences } from '@kith/shared/notifications/preferences';
import { traitsOf } from '@kith/shared/notifications/types';
import { isSwitchedOff } from '@kith/shared/settings/entities';
import { markSent } from '../features/alerts/mark-sent.ts';
import { readVoice, speaking } from '../languages/readers.ts';
import { logFault } from '../log.ts';
import { readSyncSettings } from '../manage/settings.ts';
import type { Services } from '../services.ts';
import type { Store } from '../sync/store.ts';
import { prepared, selectRows } from '../sync/tables.ts';
import type { ChannelName, Message, Outcome, Sender } from './channel.ts';
import { lifeLeftMs, messageFor } from './message.ts';
import { type Job, queueAgain } from './queue.ts';

const read = async <R extends Row>({ pool }: Store, entity: Entity<R>, where: Where): Promise<R[]> =>
  rowsOf(entity, await selectRows(pool, entity, where));

function backOffMs(failures: number, vital: boolean): number {
  return Math.min(2_000 * 2 ** failures, vital ? 5 * minuteMs : hourMs) * (1 + Math.random() / 4);
}

export async function logAttempt(
  { pool, clock }: Store,
  channel: ChannelName,
  userId: string,
  addressId: string,
  result: Outcome,
): Promise<void> {
  const text =
    'insert into delivery_attempt (channel, user_id, address_id, outcome, problem, at) values ($1, $2, $3, $4, $5, $6)';
  await pool.query(
    prepared(text, [
      channel,
      userId,
      addressId,
      result.outcome,
      'problem' in result ? result.problem : null,
      clock(),
    ]),
  );
}

/** Nothing, once there is no point in sending it. An alert still is until it is acknowledged, read or not. */
async function ifStillWanted(
  store: Store,
  row: Notification,
): Promise<Pick<Message, 'acknowledges'> | undefined> {
  if (!row.alertId) return row.readAt ? undefined : {};
  const [cause] = await read(store, alert, { id: row.alertId });
  if (!cause || cause.acknowledgedAt) return undefined;
  const { id, personId } = cause;
  return mayAcknowledge(cause, row.userId, await read(store, teamMember, { personId }))
    ? { acknowledges: { id, personId } }
    : {};
}

/** One try at one address. It is tried again for as long as the notification is worth showing. */
export async function deliver(
  { store, stopping }: Services,
  channel: ChannelName,
  sender: Sender,
  job: Job,
): Promise<void> {
  const [row] = await read(store, notification, { id: job.notificationId });
  if (row && job.accepted) return markSent(store, row);
  const wanted = row && (await ifStillWanted(store, row));
  const now = store.clock().toISOString();
  if (!row || !wanted || lifeLeftMs(row, now) <= 0) return;
  const { vital } = traitsOf(row.type);
  async function tryAgain(waitMs: number, changes?: Partial<Job>): Promise<void> {
    if (row && waitMs < lifeLeftMs(row, now))
      await queueAgain(store.pool, channel, vital, { ...job, ...changes }, waitMs);
  }

  // Asked at each try, so that the switch also stops what was already queued, in every process.
  if (isSwitchedOff(await readSyncSettings(store.pool), channel)) return;
  const [chosen = defaultPreferences] = await read(store, preferences, { id: row.userId });
  if (channel !== 'push' && !chosen[channel]) return;
  const heldMs = Date.parse(heldUntil(chosen, row.type, now)) - Date.parse(now);
  // It looks again every few minutes, in case the mute has been ended by hand.
  if (heldMs > 0) return tryAgain(Math.min(heldMs, 5 * minuteMs));

  const result = await speaking(await readVoice(store.pool, row.userId), () =>
    sender.send(job.addressId, { ...messageFor(row, chosen, now), ...wanted }),
  );
  if (result.outcome === 'failed' && stopping.aborted) return tryAgain(result.retryAfterMs ?? 0);
  if (result.outcome === 'failed' && !result.final)
    await tryAgain(Math.max(result.retryAfterMs ?? 0, backOffMs(job.failures, vital)), {
      failures: job.failures + 1,
    });
  // From here on, a throw would send it again.
  if (result.outcome === 'accepted')
    await markSent(store, row).catch(() => tryAgain(1_000, { accepted: true }));
  await logAttempt(store, channel, row.userId, job.addressId, result).catch((error: unknown) =>
    logFault('A delivery was not logged', error),
  );
}
