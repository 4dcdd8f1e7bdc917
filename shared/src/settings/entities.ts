import * as z from 'zod/mini';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id, wholeNumber } from '../model/fields.ts';
import type { Feature } from '../model/registry.ts';

const settingFields = {
  /** Entries that are over a day old wait on the device for review, unless they would alert. */
  holdLateEntries: z.boolean(),
  /** After this many days without contact, a device hides the history. */
  hideAfterDays: wholeNumber(1, 3_650),
  sendPush: z.boolean(),
  /** Notifications only: a password reset is mailed either way. */
  sendEmail: z.boolean(),
  tellOfErrors: z.boolean(),
  tellOfNewAccounts: z.boolean(),
  tellOfHealth: z.boolean(),
};

export const settingChanges = z.partial(z.strictObject(settingFields));
export const settingNames = z.keyof(z.object(settingFields)).options;

/** The settings that admins change. Every account syncs them, so none is a secret. There is one row, which a migration makes. */
export const syncSettings = defineEntity({
  name: 'syncSettings',
  scope: 'everyone',
  schema: z.object({ id, ...settingFields }),
});
export type SyncSettings = RowOf<typeof syncSettings>;

export const defaultSettings: Omit<SyncSettings, 'id'> = {
  holdLateEntries: false,
  hideAfterDays: 14,
  sendPush: true,
  sendEmail: true,
  tellOfErrors: true,
  tellOfNewAccounts: true,
  tellOfHealth: true,
};

/** A device can still hold a row from before there were switches. */
export const isSwitchedOff = (stored: Partial<SyncSettings> | undefined, channel: string): boolean =>
  (channel === 'push' && stored?.sendPush === false) || (channel === 'email' && stored?.sendEmail === false);

export const settings: Feature = { entities: [syncSettings], mutations: [] };
