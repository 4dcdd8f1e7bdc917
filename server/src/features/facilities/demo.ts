import { facility, organisation } from '@kith/shared/facilities/entities';
import { deriveId } from '@kith/shared/model/derive-id';
import { type Batch, kith } from '../../sync/write.ts';

const [district, practices] = [deriveId('demo', 'district'), deriveId('demo', 'practices')];

export const demoFacilityIds = {
  surgery: deriveId('demo', 'surgery'),
  hospital: deriveId('demo', 'hospital'),
};

/** The places are made up, and the numbers are from a range that is reserved for fiction. */
export function seedFacilities(batch: Batch, timeZone: string): Promise<void> {
  return batch.run(kith, undefined, async (tx) => {
    await tx.create(organisation, { id: district, parentId: null, name: 'Riverside Health District' });
    await tx.create(organisation, { id: practices, parentId: district, name: 'Riverside Family Practices' });
    for (const [id, organisationId, name, address, phone] of [
      [demoFacilityIds.surgery, practices, 'Orchard Health Centre', '4 Orchard Row', '020 7946 0142'],
      [demoFacilityIds.hospital, district, 'Riverside Community Hospital', 'Weir Road', '020 7946 0230'],
    ] as const)
      await tx.create(facility, { id, organisationId, name, address, phone, timeZone, closed: false });
  });
}
