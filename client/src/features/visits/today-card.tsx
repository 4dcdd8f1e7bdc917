import { t } from '@kith/shared/messages/translate';
import type { Visit } from '@kith/shared/visits/entities';
import { type ReactNode, useEffect } from 'react';
import { currentVisit, leaveVisit } from '../../device/current-visit.ts';
import type { Shown } from '../../device/use-records.ts';
import { VisitRows } from './visit-rows.tsx';

/** A visit that has only just been started may not be in the replica yet. */
const settlesInMs = 60_000;

/** No form is open on Today, so this is where a device leaves a visit that was closed elsewhere. */
export function OpenVisits({ personId, open }: { personId: string; open: Shown<Visit>[] }): ReactNode {
  useEffect(() => {
    const entered = currentVisit(personId);
    if (entered && Date.now() - entered.since > settlesInMs && !open.some(({ id }) => id === entered.id))
      leaveVisit({ id: entered.id, personId });
  }, [personId, open]);
  return open.length > 0 && <VisitRows visits={open} titleOf={() => t('visit.titled.inProgress')} />;
}
