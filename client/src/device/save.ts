import { t } from '@kith/shared/messages/translate';
import { type Args, type Mutation, personOf } from '@kith/shared/model/mutation';
import { summarise, validate } from '@kith/shared/model/validate';
import { shortName } from '@kith/shared/people/entities';
import { v7 } from 'uuid';
import type { NewEntry } from '../outbox/entry.ts';
import type { Attempt } from '../ui/form.tsx';
import { toast } from '../ui/toast.tsx';
import { visitFor } from './current-visit.ts';
import { device } from './device.ts';
import { rememberedPeople } from './use-records.ts';

export const newId = (): string => v7();

export interface Call {
  mutation: Mutation;
  args: unknown;
  /** A form that knows it will alert says so, in case the replica is not there to find out. */
  alerts?: boolean;
}

export function call<A extends Args, Input>(mutation: Mutation<A, Input>, args: NoInfer<Input>): Call {
  return { mutation, args };
}

/** Queues the calls, all or none. `ok` means that they are on this device's disk; it needs neither the replica nor a network. */
export async function save(...calls: Call[]): Promise<Attempt> {
  const entries: NewEntry[] = [];
  for (const { mutation, args, alerts } of calls) {
    const checked = validate(mutation.args, args);
    if (!checked.ok) return checked;
    const personId = personOf(mutation, checked.value);
    const person = rememberedPeople().find(({ id }) => id === personId);
    const visitId = mutation.inVisit && visitFor(mutation, personId);
    entries.push({
      id: newId(),
      name: mutation.name,
      args: visitId ? { visitId, ...checked.value } : checked.value,
      madeAt: new Date().toISOString(),
      quiet: mutation.quiet ? 1 : 0,
      bulk: mutation.bulk ? 1 : undefined,
      alerts: alerts ? 1 : undefined,
      personName: person && shortName(person),
    });
  }
  try {
    await device().enqueue(entries);
  } catch {
    return { ok: false, failure: t('failure.notSaved') };
  }
  return { ok: true };
}

/** For a button that has no form to show a failure in. */
export async function saveOrSay(...calls: Call[]): Promise<boolean> {
  const attempt = await save(...calls);
  if (!attempt.ok) toast('failure' in attempt ? attempt.failure : summarise(attempt.problems));
  return attempt.ok;
}
