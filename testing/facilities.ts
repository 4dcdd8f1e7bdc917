import { randomUUID } from 'node:crypto';
import { saveFacility } from '@kith/server/features/facilities/facilities';
import { saveOrganisation } from '@kith/server/features/facilities/organisations';
import { kith } from '@kith/server/sync/write';

/** An open facility, in an organisation of its own. */
export async function addFacility({ store }, more = {}) {
  const organisationId = randomUUID();
  await saveOrganisation(store, kith, { id: organisationId, parentId: null, name: organisationId });
  const facility = {
    id: randomUUID(),
    organisationId,
    name: 'Hill Clinic',
    timeZone: 'Europe/London',
    address: '',
    phone: '',
    closed: false,
    ...more,
  };
  await saveFacility(store, kith, facility);
  return facility;
}
