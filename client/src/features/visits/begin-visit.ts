import type { Values } from '@kith/shared/model/merge';
import { startVisit } from '@kith/shared/visits/mutations';
import { enterVisit } from '../../device/current-visit.ts';
import { save } from '../../device/save.ts';
import type { Attempt } from '../../ui/form.tsx';

/** Starts a visit, and has this device record in it. */
export async function beginVisit(
  ids: { id: string; personId: string },
  values: Values = {},
): Promise<Attempt> {
  const args = { startedAt: new Date().toISOString(), ...values, ...ids };
  const attempt = await save({ mutation: startVisit, args });
  if (attempt.ok) enterVisit(ids);
  return attempt;
}
