import { dated, joined, phrase, type Wording } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import type { Transaction } from '@kith/shared/model/transaction';
import { apartMs, minuteMs } from '@kith/shared/model/zoned-time';
import { shortName } from '@kith/shared/people/entities';
import { deviceZone, type Reminder, reminder } from '@kith/shared/reminders/entities';
import type { Schedule } from '../../scheduler/schedule.ts';
import type { ServerEffect } from '../../sync/store.ts';
import { notify } from '../alerts/notify.ts';
import { type Firing, recurring } from './recurring.ts';

const saysLateAfterMs = 15 * minuteMs;

const wasDue = ({ at, timeZone }: Firing): Wording =>
  phrase('reminder.wasDue', { date: dated(at, timeZone, 'day'), time: dated(at, timeZone, 'time') });

async function remind(tx: Transaction, { id, subject, body }: Reminder, firing: Firing): Promise<void> {
  const late = apartMs(firing.at, tx.now) > saysLateAfterMs;
  const notice = {
    type: 'general',
    entity: reminder.name,
    recordId: id,
    title: firing.recipient
      ? subject
      : phrase('reminder.forPerson', { person: shortName(firing.person), subject }),
    body: late ? joined([wasDue(firing), body.trimEnd()].filter(Boolean), ' ') : body,
  } as const;
  for (const { userId } of firing.reminded) await notify(tx, firing.key, userId, notice);
}

/** The team does not keep where a leaver's phone was. */
const forgetLeaversZone: ServerEffect = {
  async react(tx) {
    for (const { before, after } of changesTo(teamMember, tx.changes())) {
      if (before?.role !== 'recipient' || after?.role === 'recipient') continue;
      for (const { id } of await tx.list(deviceZone, { userId: before.userId }))
        await tx.erase(deviceZone, id);
    }
  },
};

const { effect, schedule } = recurring({ entity: reminder, fire: remind });

export const reminderEffects: ServerEffect[] = [forgetLeaversZone, effect];
export const reminderSchedules: Schedule[] = [schedule];
