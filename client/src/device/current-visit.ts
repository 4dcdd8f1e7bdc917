import type { Mutation } from '@kith/shared/model/mutation';
import { can } from '@kith/shared/model/permission';
import { device } from './device.ts';
import { readLocal, writeLocal } from './local.ts';
import { rememberedSeat } from './use-records.ts';

/** A visit that nobody finishes must not take in next week's readings. */
const lapsesAfterMs = 12 * 3_600_000;

interface Entered {
  id: string;
  /** 0 once it is left. */
  since: number;
}

const keyFor = (personId: string | undefined): string => `${device().account.id}.visit.${personId}`;

/** What the browser would not store. A clinician must be able to record all the same. */
const unstored = new Map<string | undefined, Entered | undefined>();

function keep(personId: string, entered: Entered): void {
  unstored.set(personId, writeLocal(keyFor(personId), entered) ? undefined : entered);
}

const lastVisit = (personId: string | undefined): Entered | undefined =>
  unstored.get(personId) ?? readLocal<Entered>(keyFor(personId));

/**
 * The visit in which this device records for a person. The device keeps that, and not the replica,
 * so a form opens at once and stays open when someone else closes the visit.
 */
export function currentVisit(personId: string | undefined): Entered | undefined {
  const entered = lastVisit(personId);
  return entered && Date.now() - entered.since < lapsesAfterMs ? entered : undefined;
}

/** A form can outlast the visit that it was opened in, and a clinician's reading without one would be refused. */
export function visitFor({ permission }: Mutation, personId: string | undefined): string | undefined {
  const needed = permission === 'recordReadings' && !can(rememberedSeat(personId), permission);
  return (needed ? lastVisit(personId) : currentVisit(personId))?.id;
}

export function enterVisit({ id, personId }: { id: string; personId: string }): void {
  keep(personId, { id, since: Date.now() });
}

export function leaveVisit({ id, personId }: { id: string; personId: string }): void {
  if (currentVisit(personId)?.id === id) keep(personId, { id, since: 0 });
}
