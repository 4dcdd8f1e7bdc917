import type { PushMessage } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import { readCurrentAccount } from '../device/current-account.ts';
import { showOnIcon } from '../device/icon-count.ts';
import { speakAsPage } from './speak.ts';

declare const self: ServiceWorkerGlobalScope;

export const acknowledgeAction = 'acknowledge';

export const images = { icon: '/icons/icon-192.png', badge: '/icons/badge-96.png' };

async function ownMessage(data: PushMessageData | null): Promise<PushMessage | undefined> {
  const message: PushMessage | undefined = data?.json();
  return message?.userId === (await readCurrentAccount()) ? message : undefined;
}

/** Every push shows something, or Safari takes the permission away. One for another account shows nothing of it. */
export async function showPush(data: PushMessageData | null): Promise<void> {
  const [message] = await Promise.all([ownMessage(data).catch(() => undefined), speakAsPage()]);
  if (!message)
    return self.registration.showNotification(t('app.name'), {
      ...images,
      body: t('push.notForThisAccount'),
    });
  const { title, body, notificationId, personId, urgent, repeated, path, userId, acknowledges } = message;
  // Browsers without buttons or `renotify` pass over them.
  const extras = {
    renotify: repeated === true,
    actions: acknowledges ? [{ action: acknowledgeAction, title: t('alert.acknowledge') }] : [],
  };
  await self.registration.showNotification(title, {
    ...images,
    ...extras,
    body,
    tag: notificationId,
    requireInteraction: urgent,
    data: { path, personId, userId, acknowledges },
  });
  if (message.unread !== undefined) await showOnIcon(message.unread);
}

/** An open window is told where to go, since loading the address would lose what is typed there. */
export async function openRecord(notification: Notification): Promise<void> {
  notification.close();
  const path: string = notification.data?.path ?? '/';
  const [open] = await self.clients.matchAll({ type: 'window' });
  if (!open) {
    await self.clients.openWindow(path);
    return;
  }
  open.postMessage({ type: 'open', path });
  await open.focus();
}
