import { device } from './device.ts';
import { readLocal, writeLocal } from './local.ts';

/** A visit that nobody finishes must not take in next week's readings. */
const lapsesAfterMs = 12 * 3_600_000;

interface Entered {
  id: string;
  since: number;
}

const keyFor = (personId: string | undefined): string => `${device().account.id}.visit.${personId}`;

/**
 * The visit in which this device records for a person. The device keeps that, and not the replica,
 * so a form opens at once and stays open when someone else closes the visit.
 */
export function currentVisit(personId: string | undefined): Entered | undefined {
  const entered = readLocal<Entered>(keyFor(personId));
  return entered && Date.now() - entered.since < lapsesAfterMs ? entered : undefined;
}

export function enterVisit({ id, personId }: { id: string; personId: string }): void {
  writeLocal(keyFor(personId), { id, since: Date.now() });
}

export function leaveVisit({ id, personId }: { id: string; personId: string }): void {
  if (currentVisit(personId)?.id === id) writeLocal(keyFor(personId), undefined);
}
