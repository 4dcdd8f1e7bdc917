import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { changeRecord, restoreRecord } from '../model/editing.ts';
import { id, timeZone } from '../model/fields.ts';
import { differing, pick } from '../model/merge.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { deviceZone, deviceZoneId, type Reminder, reminder, reminderFields } from './entities.ts';
import { definePreferTime, dropOwnPreference } from './prefer-time.ts';
import { partsAgree, timingArgs, timingOf, unscheduled } from './timing.ts';

const reminderEditor = defineDeletingEditor<Reminder>('reminder', {
  entity: reminder,
  right: 'setReminders',
  fields: reminderFields,
  afterChange: (tx, changed, before) => dropOwnPreference(tx, reminder, changed, before),
});

/** Makes a reminder or replaces it whole, even a deleted one. What it replaces stays in the history. */
export const setReminder = defineMutation({
  name: 'reminder.set',
  args: z
    .object({
      ...recordArgs,
      ...timingArgs,
      subject: reminderFields.subject,
      body: z.nullish(reminderFields.body),
    })
    .check(partsAgree),
  permission: 'setReminders',
  creates: reminder,
  async effect(tx, { id, personId, subject, body, ...parts }) {
    const fields = { subject, body: body ?? '', timing: timingOf(parts) };
    await restoreRecord(tx, reminderEditor, id);
    const stored = await tx.find(reminder, id);
    if (!stored) return tx.create(reminder, { id, personId, ...fields, ...unscheduled, ...tx.stamp });
    const changed = differing(fields, stored);
    if (changed.length > 0) await changeRecord(tx, reminderEditor, id, pick(fields, changed));
  },
});

export const preferReminderTime = definePreferTime('reminder', reminder);

export const reportDeviceZone = defineMutation({
  name: 'deviceZone.report',
  args: z.object({ personId: id, timeZone }),
  permission: 'keepOwnClock',
  quiet: true,
  async effect(tx, { personId, timeZone }) {
    const id = deviceZoneId(personId, tx.actor.id);
    if (await tx.find(deviceZone, id)) await tx.update(deviceZone, id, { timeZone });
    else await tx.create(deviceZone, { id, personId, userId: tx.actor.id, timeZone });
  },
});

export const reminders: Feature = {
  entities: [reminder, deviceZone],
  mutations: [setReminder, preferReminderTime, reportDeviceZone],
  editors: [reminderEditor],
};
