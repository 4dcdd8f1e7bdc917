import { type PushMessage, unreadCounted } from '@kith/shared/alerts/push-message';
import { traitsOf } from '@kith/shared/notifications/types';
import type { Services } from '../../services.ts';
import { prepared } from '../../sync/tables.ts';
import type { Channel, Message, Outcome } from '../channel.ts';
import { createPost, type Post } from './post.ts';
import { isPushService, type Subscription } from './subscriptions.ts';

/** 450 code points of at most 6 bytes each in JSON, so that the whole fits a push's 3,993 bytes. */
const clip = (text: string, length: number): string =>
  [...text.slice(0, length * 2)].slice(0, length).join('');

function payloadOf({ notification, title, body, path, acknowledges }: Message): PushMessage {
  const { id: notificationId, userId, personId, type, repeats } = notification;
  const text = { title: clip(title, 150), body: clip(body, 300) };
  return {
    userId,
    personId,
    notificationId,
    ...text,
    urgent: traitsOf(type).vital,
    repeated: repeats > 0,
    path,
    acknowledges,
  };
}

async function send(
  { store, settings }: Services,
  post: Post,
  id: string,
  message: Message,
): Promise<Outcome> {
  const ask = (text: string, ...values: unknown[]) =>
    store.pool.query<Subscription & { unread: number }>(prepared(text, [id, ...values]));
  const find = `select endpoint, json_build_object('p256dh', p256dh, 'auth', auth) as keys,
    (select count(*)::int from (select from notification where user_id = $2 and read_at is null limit ${unreadCounted}) counted) as unread
    from push_subscription where id = $1 and user_id = $2`;
  const [subscription] = (await ask(find, message.notification.userId)).rows;
  if (!subscription) return { outcome: 'gone' };

  const result: Outcome = isPushService(subscription.endpoint, settings.pushOrigins)
    ? await post(subscription, { ...payloadOf(message), unread: subscription.unread }, message)
    : { outcome: 'failed', problem: 'Its push service is no longer listed', final: true };
  if (result.outcome === 'accepted')
    await ask('update push_subscription set last_success_at = now() where id = $1');
  if (result.outcome === 'gone')
    await ask(`with gone as (delete from push_subscription where id = $1 returning endpoint)
      insert into dead_endpoint (hash) select sha256(convert_to(endpoint, 'utf8')) from gone on conflict do nothing`);
  if (result.outcome === 'failed')
    await ask(
      'update push_subscription set last_error_at = now(), last_error = $2 where id = $1',
      result.problem,
    );
  return result;
}

export const push: Channel = {
  name: 'push',
  addresses: 'select id, user_id from push_subscription',
  repeats: true,
  open(services) {
    const post = createPost(services);
    return { send: (id, message) => send(services, post, id, message) };
  },
};
