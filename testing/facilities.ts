import { randomUUID } from 'node:crypto';
import { kith, write } from '@kith/server/sync/write';
import { facility, organisation } from '@kith/shared/facilities/entities';

/** An open facility, in an organisation of its own. It leaves the audit log alone. */
export async function addFacility({ store }, more = {}) {
  const [id, organisationId] = [randomUUID(), randomUUID()];
  const place = { name: 'Hill Clinic', timeZone: 'Europe/London', address: '', phone: '', closed: false };
  const added = { id, organisationId, ...place, ...more };
  await write(store, [id], (batch) =>
    batch.run(kith, undefined, async (tx) => {
      await tx.create(organisation, { id: organisationId, parentId: null, name: added.name });
      await tx.create(facility, added);
    }),
  );
  return added;
}
