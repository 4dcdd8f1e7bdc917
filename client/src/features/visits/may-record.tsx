import { can } from '@kith/shared/model/permission';
import { type ReactNode, useReducer } from 'react';
import { currentVisit } from '../../device/current-visit.ts';
import { onUse } from '../../ui/on-use.tsx';
import type { CaredFor } from '../people/use-people.ts';

const NeedsVisit = onUse(async () => (await import('./needs-visit.tsx')).NeedsVisit);

/** Whether readings, meals, doses and check-ins can be recorded now: by a clinician, only within a visit. */
export const mayRecord = (person: CaredFor | undefined): boolean =>
  can(person?.seat, 'recordReadings') || currentVisit(person?.id) !== undefined;

export function IfMayRecord({ person, children }: { person: CaredFor; children: ReactNode }): ReactNode {
  const [, lookAgain] = useReducer((looks) => looks + 1, 0);
  return mayRecord(person) ? children : <NeedsVisit person={person} onEnter={lookAgain} />;
}
