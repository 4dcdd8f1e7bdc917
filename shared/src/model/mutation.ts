import type * as z from 'zod/mini';
import { deletion, deletionId } from './core-entities.ts';
import type { Entity, Row } from './entity.ts';
import type { Source } from './layer.ts';
import { requireRight, requireSeat } from './permission.ts';
import { parseOrRefuse } from './refusal.ts';
import { type Right, rights } from './roles.ts';
import { type Occasion, Transaction } from './transaction.ts';

export type Args = { id?: string; personId?: string } & Record<string, unknown>;

export interface Mutation<A extends Args = Args, Input = unknown> {
  name: string;
  args: z.ZodMiniType<A, Input>;
  /**
   * A right in the team of `args.personId`; `ownAccount` for the caller's own records; or
   * `newPerson` for the mutation that makes the person `args.id`.
   */
  permission: Right | 'ownAccount' | 'newPerson';
  /** The kind of record that it makes from what a user has typed, for showing and mending it on the sync page. */
  creates?: Entity;
  /** What `args.id` is, where it names a record that exists and that the caller must be able to see. */
  target?: Entity;
  /** Bookkeeping, such as a read mark. It is queued like an entry, but never shown or counted as one. */
  quiet?: true;
  /** One of many that nobody is waiting for. It is sent and replayed a little at a time, and others overtake it. */
  bulk?: true;
  /** It takes a `visitId`, which its effect checks, and with one it is open to a role that needs a visit. */
  inVisit?: true;
  /** A lock that the server takes besides the person's, for what different teams compete over. */
  lock?: string;
  effect(tx: Transaction, args: A): Promise<void>;
}

export function defineMutation<A extends Args, Input>(mutation: Mutation<A, Input>): Mutation<A, Input> {
  return mutation;
}

export function personOf(mutation: Mutation, args: Args): string | undefined {
  if (mutation.permission === 'ownAccount') return undefined;
  return mutation.permission === 'newPerson' ? args.id : args.personId;
}

/** A record as it is now or, if it is deleted, as it last was. */
export async function getEvenIfDeleted(tx: Transaction, entity: Entity, id: string): Promise<Row> {
  return (await tx.find(entity, id)) ?? (await tx.get(deletion, deletionId(entity.name, id))).record;
}

async function authorise(
  tx: Transaction,
  { permission, target, inVisit }: Mutation,
  args: Args,
): Promise<void> {
  if (permission === 'ownAccount' || permission === 'newPerson') return;
  const { role } = await requireSeat(tx);
  if (target?.scope === 'person') await requireRight(tx, target.seenBy);
  if (inVisit && args.visitId && rights[permission][role] === 'inVisit') return;
  await requireRight(
    tx,
    permission,
    target && args.id ? await getEvenIfDeleted(tx, target, args.id) : undefined,
  );
}

/** Runs a mutation, the same on both sides. It throws a `Refusal` to refuse, and stores nothing itself. */
export async function runMutation(
  mutation: Mutation,
  input: unknown,
  occasion: Occasion,
  source: Source,
): Promise<Transaction> {
  const args = parseOrRefuse(mutation.args, input);
  const tx = new Transaction(source, occasion, personOf(mutation, args));
  await authorise(tx, mutation, args);
  await mutation.effect(tx, args);
  return tx;
}
