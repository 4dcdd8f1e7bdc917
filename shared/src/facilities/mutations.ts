import { Refusal } from '../model/refusal.ts';
import type { Feature } from '../model/registry.ts';
import type { Transaction } from '../model/transaction.ts';
import { type Facility, facility, organisation } from './entities.ts';

/** For what has already happened there, which a closing does not undo. */
async function requireFacility(tx: Transaction, id: string): Promise<Facility> {
  const found = await tx.find(facility, id);
  if (!found) throw new Refusal('facilityGone');
  return found;
}

/** For what is newly asked of a facility. */
export async function requireOpenFacility(tx: Transaction, id: string): Promise<Facility> {
  const found = await requireFacility(tx, id);
  if (found.closed) throw new Refusal('facilityClosed');
  return found;
}

/** Admins change these online, so no device queues a mutation for them. */
export const facilities: Feature = { entities: [organisation, facility], mutations: [] };
