import { dose, medicine } from '@kith/shared/medicines/entities';
import { joined, phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { can } from '@kith/shared/model/permission';
import type { Transaction } from '@kith/shared/model/transaction';
import { addDays, dateIn, instantAt } from '@kith/shared/model/zoned-time';
import { type Person, shortName } from '@kith/shared/people/entities';
import { type Supply, supply } from '@kith/shared/supplies/entities';
import { dosesFrom, type Outlook, outlookOf, runsLow } from '@kith/shared/supplies/outlook';
import { markAllRead, notify } from '../alerts/notify.ts';

/** Mondays at 09:00 on the person's clock, for as long as they have supplies. */
export async function nextSupplyListAt(tx: Transaction, { timeZone }: Person): Promise<string | null> {
  if ((await tx.list(supply)).length === 0) return null;
  const today = dateIn(timeZone, tx.now);
  const monday = addDays(today, (8 - new Date(today).getUTCDay()) % 7);
  const at = instantAt(timeZone, monday, '09:00');
  return at > tx.now ? at : instantAt(timeZone, addDays(monday, 7), '09:00');
}

async function outlookFor(tx: Transaction, one: Supply, timeZone: string): Promise<Outlook> {
  if (one.usage.kind === 'rate') return outlookOf(one, { now: tx.now, timeZone });
  const { medicineId } = one.usage;
  const doses = await tx.list(dose, { medicineId }, dosesFrom(one, tx.now));
  return outlookOf(one, { now: tx.now, timeZone, medicine: await tx.find(medicine, medicineId), doses });
}

export async function announceLowSupplies(tx: Transaction, person: Person, dueAt: string): Promise<void> {
  const low: { id: string; name: string; count: number }[] = [];
  for (const one of await tx.list(supply)) {
    const outlook = await outlookFor(tx, one, person.timeZone);
    if (runsLow(outlook) && 'daysLeft' in outlook)
      low.push({ id: one.id, name: one.name, count: outlook.daysLeft });
  }
  const [lowest] = low.sort((a, b) => a.count - b.count);
  await markAllRead(tx, { type: 'supplyRunningLow' });
  if (!lowest) return;
  const title = phrase('notice.supplies', { person: shortName(person), count: low.length });
  const body = joined(
    low.map((one) => phrase('notice.supplyDays', one)),
    ', ',
  );
  const notice = { type: 'supplyRunningLow', entity: supply.name, recordId: lowest.id, title, body };
  for (const seat of await tx.list(teamMember))
    if (can(seat, 'editSupplies')) await notify(tx, `supplies/${person.id}/${dueAt}`, seat.userId, notice);
}
