import { Blockage, subjectOf } from '@kith/shared/model/dependencies';
import type { Entry } from './entry.ts';
import type { Outbox } from './outbox.ts';

/** What the server says of an entry whose parent never arrived. */
const orphanCodes = ['notFound', 'notInTeam'];

/** Those of the later entries that cannot go without this one, directly or through another. */
function dependants(parent: Entry, entries: Entry[]): Entry[] {
  const blockage = new Blockage();
  blockage.add(parent.args);
  return entries.filter(({ seq, args }) => {
    const blocked = seq > parent.seq && blockage.blocks(args);
    if (blocked) blockage.add(args);
    return blocked;
  });
}

/** The refused entries that have no fault of their own, only a refused parent. */
export function blockedEntries(refused: Entry[]): Set<Entry> {
  const blockage = new Blockage();
  const blocked = new Set<Entry>();
  for (const entry of refused) {
    if (orphanCodes.includes(entry.reason?.code ?? '') && blockage.blocks(entry.args)) blocked.add(entry);
    blockage.add(entry.args);
  }
  return blocked;
}

function renamed(value: unknown, from: string | undefined, to: string | undefined): unknown {
  if (typeof value === 'string') return value.toLowerCase() === from ? to : value;
  if (Array.isArray(value)) return value.map((inner) => renamed(inner, from, to));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, renamed(inner, from, to)]));
}

/**
 * Queues a refused entry again, mended if `args` is given, with all that was refused because of it.
 * A receipt is final, so each gets a new mutation id; it keeps its record's id, its time and its place.
 * If the mending gives the record a new id, those that depend on it follow it there.
 */
export async function resend(
  outbox: Outbox,
  entry: Entry,
  newId: () => string,
  args: unknown = entry.args,
): Promise<void> {
  const refused = await outbox.list('refused');
  const blocked = blockedEntries(refused);
  const again = [entry, ...dependants(entry, refused).filter((dependant) => blocked.has(dependant))];
  await outbox.update(
    again.map(({ id }) => id),
    (stored) => {
      if (stored.state !== 'refused') return stored;
      const mended =
        stored.id === entry.id ? args : renamed(stored.args, subjectOf(entry.args), subjectOf(args));
      return { ...stored, id: newId(), args: mended, state: 'waiting', reason: undefined, hold: 'reviewed' };
    },
  );
}

/** One that the server has taken meanwhile is left alone. */
export function discard(outbox: Outbox, entries: Entry[]): Promise<void> {
  return outbox.update(
    entries.map(({ id }) => id),
    (stored) => (stored.state === 'waiting' || stored.state === 'refused' ? null : stored),
  );
}

export function release(outbox: Outbox, entries: Entry[]): Promise<void> {
  return outbox.update(
    entries.map(({ id }) => id),
    (stored) => ({ ...stored, hold: 'reviewed' }),
  );
}

/** Clears what the server already has, and keeps all that it does not. */
export async function forgetSent(outbox: Outbox): Promise<void> {
  const sent = await outbox.list('sent', 'confirmed');
  await outbox.update(
    sent.map(({ id }) => id),
    (stored) => (stored.state === 'waiting' ? stored : null),
  );
}
