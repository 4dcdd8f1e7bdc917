import { facility, facilityLimits, type Organisation, organisation } from '@kith/shared/facilities/entities';
import { placementProblem } from '@kith/shared/facilities/tree';
import { t } from '@kith/shared/messages/translate';
import { fold } from '@kith/shared/model/fold';
import { differing } from '@kith/shared/model/merge';
import { Refusal } from '@kith/shared/model/refusal';
import type { Actor } from '@kith/shared/model/transaction';
import { audit } from '../../audit/audit.ts';
import type { Store } from '../../sync/store.ts';
import { write } from '../../sync/write.ts';

/** Changes take turns, or two moves that are each sound could close a loop between them. */
export const treeLock = ['facilities'];

export function saveOrganisation(store: Store, by: Actor, saved: Organisation): Promise<void> {
  return write(store, treeLock, (batch) =>
    batch.run(by, undefined, async (tx) => {
      const all = await tx.list(organisation);
      const before = all.find(({ id }) => id === saved.id);
      if (before && differing(saved, before).length === 0) return;
      const others = all.filter(({ id }) => id !== saved.id);
      const max = facilityLimits.organisations;
      if (others.length >= max)
        throw new Refusal('tooManyOrganisations', t('refusal.tooManyOrganisations', { max }));
      const problem = placementProblem(all, saved);
      if (problem) throw new Refusal(problem, t(`refusal.${problem}`, { max: facilityLimits.depth }));
      if (others.some(({ parentId, name }) => parentId === saved.parentId && fold(name) === fold(saved.name)))
        throw new Refusal('organisationNameTaken');

      await (before ? tx.update(organisation, saved.id, saved) : tx.create(organisation, saved));
      await audit(batch.sql, { by: by.id, action: before ? 'organisationChanged' : 'organisationAdded' });
    }),
  );
}

export function deleteOrganisation(store: Store, by: Actor, id: string): Promise<void> {
  return write(store, treeLock, (batch) =>
    batch.run(by, undefined, async (tx) => {
      if (!(await tx.find(organisation, id))) return;
      const within = [
        ...(await tx.list(organisation, { parentId: id })),
        ...(await tx.list(facility, { organisationId: id })),
      ];
      if (within.length > 0) throw new Refusal('organisationNotEmpty');
      await tx.erase(organisation, id);
      await audit(batch.sql, { by: by.id, action: 'organisationDeleted' });
    }),
  );
}
