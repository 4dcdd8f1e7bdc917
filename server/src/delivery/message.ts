import { createHash } from 'node:crypto';
import type { Notification } from '@kith/shared/alerts/entities';
import { notificationPath } from '@kith/shared/alerts/push-message';
import { hourMs } from '@kith/shared/model/zoned-time';
import { type Preferences, privateWords } from '@kith/shared/notifications/preferences';
import { traitsOf } from '@kith/shared/notifications/types';
import { readNotification } from '@kith/shared/notifications/words';
import type { Message } from './channel.ts';

export const lifeLeftMs = ({ type, createdAt }: Notification, now: string): number =>
  Date.parse(createdAt) + traitsOf(type).lifeHours * hourMs - Date.parse(now);

export function messageFor(notification: Notification, { privateText }: Preferences, now: string): Message {
  const { id, userId, personId, type } = notification;
  const { vital, urgency, collapses } = traitsOf(type);
  const subject = collapses ? [userId, personId, type].join() : id;
  return {
    notification,
    ...(privateText ? privateWords(vital) : readNotification(notification)),
    path: notificationPath(notification),
    urgency,
    lifeSeconds: Math.ceil(lifeLeftMs(notification, now) / 1_000),
    topic: createHash('sha256').update(subject).digest('base64url').slice(0, 32),
  };
}
