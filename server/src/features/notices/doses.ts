import { notification } from '@kith/shared/alerts/entities';
import { dueAfterMs, scheduledDoses } from '@kith/shared/medicines/doses';
import { dose, type Medicine, medicine } from '@kith/shared/medicines/entities';
import { isOver, slotsBetween } from '@kith/shared/medicines/schedule';
import { joined, phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { can } from '@kith/shared/model/permission';
import type { Transaction } from '@kith/shared/model/transaction';
import { dateIn, dayMs, later, timeIn } from '@kith/shared/model/zoned-time';
import { type Person, person as personEntity, shortName } from '@kith/shared/people/entities';
import type { ServerEffect } from '../../sync/store.ts';
import { markAllRead, type Notice, notify, saying } from '../alerts/notify.ts';

const type = 'doseDue';
const lookAheadMs = 8 * dayMs;

/** The next scheduled dose of any medicine. Where one may still come but is far off, a time to look again. */
export async function nextDoseAt(tx: Transaction, { timeZone }: Person): Promise<string | null> {
  const today = dateIn(timeZone, tx.now);
  const scheduled = (await tx.list(medicine)).filter(
    (one) => one.schedule.kind !== 'asNeeded' && !isOver(one, today),
  );
  const horizon = later(tx.now, lookAheadMs);
  const times = scheduled.map(
    (one) => slotsBetween(one, timeZone, later(tx.now, 1), horizon)[0]?.at ?? horizon,
  );
  return times.sort()[0] ?? null;
}

/** The notice for all that is due and not logged. A dose that is no longer due is left to show as unrecorded. */
async function noticeOfDue(tx: Transaction, person: Person): Promise<Notice | undefined> {
  const from = later(tx.now, -dueAfterMs);
  const doses = await tx.list(dose, {}, later(from, -lookAheadMs));
  const due: { at: string; medicine: Medicine }[] = [];
  for (const one of await tx.list(medicine)) {
    const own = doses.filter(({ medicineId }) => medicineId === one.id);
    const latest = scheduledDoses(one, own, person.timeZone, from, later(tx.now, 1)).at(-1);
    if (latest && !latest.dose) due.push({ at: latest.at, medicine: one });
  }
  const [first] = due.sort(
    (a, b) => a.at.localeCompare(b.at) || a.medicine.name.localeCompare(b.medicine.name),
  );
  if (!first) return undefined;
  const title = phrase('notice.doseDue', { person: shortName(person), count: due.length });
  const body = joined(
    due.map(({ at, medicine: { name, dose } }) =>
      phrase('notice.doseAt', { name, dose, time: timeIn(person.timeZone, at) }),
    ),
    ', ',
  );
  return { type, entity: medicine.name, recordId: first.medicine.id, title, body };
}

/** A new notice takes the place of those that are still unread. */
export async function announceDoses(tx: Transaction, person: Person, dueAt: string): Promise<void> {
  const notice = await noticeOfDue(tx, person);
  if (!notice) return;
  await markAllRead(tx, { type });
  for (const seat of await tx.list(teamMember))
    if (can(seat, 'recordReadings')) await notify(tx, `doses/${person.id}/${dueAt}`, seat.userId, notice);
}

/** A notice that still names a dose after it was given, or its medicine stopped, would invite a wrong one. */
export const followLoggedDoses: ServerEffect = {
  async react(tx) {
    if (!tx.personId || !tx.changes().some(({ entity }) => entity === dose || entity === medicine)) return;
    const unread = await tx.list(notification, { type, readAt: null });
    const notice = unread.length > 0 && (await noticeOfDue(tx, await tx.get(personEntity, tx.personId)));
    for (const { id } of unread)
      await tx.update(notification, id, notice ? { ...notice, ...saying(notice) } : { readAt: tx.now });
  },
};
