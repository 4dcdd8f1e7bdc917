import { traitsOf } from '../notifications/types.ts';
import type { Notification } from './entities.ts';

/** What the server encrypts, and the service worker shows. */
export interface PushMessage {
  /** A browser shows it in full only while this account is the one signed in. */
  userId: string;
  notificationId: string;
  personId: string | null;
  title: string;
  body: string;
  urgent: boolean;
  /** It rings again, though the same notification may still be showing. */
  repeated?: boolean;
  /** The alert that a button on the notification acknowledges. */
  acknowledges?: { id: string; personId: string };
  /** The screen that a tap opens. */
  path: string;
  /** How many of the reader's notifications are unread, for the app's icon. */
  unread?: number;
}

/** Unread notifications are counted this far. */
export const unreadCounted = 100;

export const entryPath = (entity: string, id: string): string => `/entries/${entity}/${id}`;

/** Opening this path marks the notification as read. */
export function notificationPath({ id, type, personId, entity, recordId }: Notification): string {
  const { screen, forAdmins } = traitsOf(type);
  if (screen && forAdmins) return `${screen}?notification=${id}`;
  if (screen && personId) return `${screen}?person=${personId}&notification=${id}`;
  return `${entity && recordId ? entryPath(entity, recordId) : '/inbox'}?notification=${id}`;
}
