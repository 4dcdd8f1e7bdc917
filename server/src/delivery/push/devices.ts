import { randomUUID } from 'node:crypto';
import { t } from '@kith/shared/messages/translate';
import { Refusal } from '@kith/shared/model/refusal';
import { defaultPreferences } from '@kith/shared/notifications/preferences';
import type { SignIn } from '../../auth/better-auth.ts';
import type { Sql } from '../../db/pool.ts';
import type { Services } from '../../services.ts';
import { prepared } from '../../sync/tables.ts';
import type { Outcome } from '../channel.ts';
import { logAttempt } from '../deliver.ts';
import { messageFor } from '../message.ts';
import { countTest } from '../test-message.ts';

export interface Device {
  id: string;
  userAgent: string;
  current: boolean;
  lastSuccessAt: string | null;
  lastErrorAt: string | null;
  lastError: string | null;
}

export async function listDevices(sql: Sql, signIn: SignIn): Promise<Device[]> {
  const text = `select id, user_agent as "userAgent", sign_in_id is not distinct from $2 as current,
      last_success_at as "lastSuccessAt", last_error_at as "lastErrorAt", last_error as "lastError"
    from push_subscription where user_id = $1 order by current desc, created_at desc`;
  return (await sql.query<Device>(prepared(text, [signIn.userId, signIn.id]))).rows;
}

/** It goes straight to one device, whatever the quiet hours, and is in no inbox. */
export async function sendTest({ store, senders }: Services, signIn: SignIn, id: string): Promise<Outcome> {
  const sender = senders.get('push');
  const { userId } = signIn;
  if (!sender || !(await listDevices(store.pool, signIn)).some((device) => device.id === id))
    throw new Refusal('deviceGone');
  await countTest(store, 'push', userId);
  const now = store.clock().toISOString();
  const unattached = {
    personId: null,
    entity: null,
    recordId: null,
    alertId: null,
    readAt: null,
    repeats: 0,
  };
  const words = { title: t('push.testTitle'), body: t('push.testBody'), words: null };
  const message = messageFor(
    { id: randomUUID(), userId, type: 'general', createdAt: now, ...unattached, ...words },
    defaultPreferences,
    now,
  );
  const result = await sender.send(id, {
    ...message,
    path: '/notifications',
    urgency: 'high',
    lifeSeconds: 60,
  });
  await logAttempt(store, 'push', userId, id, result);
  return result;
}
