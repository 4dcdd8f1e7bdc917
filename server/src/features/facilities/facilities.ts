import type { AuditAction } from '@kith/shared/audit/events';
import { type Facility, facility, facilityLimits, organisation } from '@kith/shared/facilities/entities';
import { t } from '@kith/shared/messages/translate';
import { fold } from '@kith/shared/model/fold';
import { differing } from '@kith/shared/model/merge';
import { Refusal } from '@kith/shared/model/refusal';
import type { Actor } from '@kith/shared/model/transaction';
import { audit } from '../../audit/audit.ts';
import type { Sql } from '../../db/pool.ts';
import { columnsNamed, quote } from '../../erasure/catalogue.ts';
import type { Store } from '../../sync/store.ts';
import { write } from '../../sync/write.ts';
import { treeLock } from './organisations.ts';

function actionsOf(before: Facility | undefined, after: Facility): AuditAction[] {
  if (!before) return ['facilityAdded'];
  const changed = differing(after, before);
  const actions: AuditAction[] = changed.some((field) => field !== 'closed') ? ['facilityChanged'] : [];
  if (changed.includes('closed')) actions.push(after.closed ? 'facilityClosed' : 'facilityReopened');
  return actions;
}

export function saveFacility(store: Store, by: Actor, saved: Facility): Promise<void> {
  return write(store, treeLock, (batch) =>
    batch.run(by, undefined, async (tx) => {
      if (!(await tx.find(organisation, saved.organisationId))) throw new Refusal('organisationGone');
      const others = (await tx.list(facility)).filter(({ id }) => id !== saved.id);
      const max = facilityLimits.facilities;
      if (others.length >= max)
        throw new Refusal('tooManyFacilities', t('refusal.tooManyFacilities', { max }));
      const siblings = others.filter(({ organisationId }) => organisationId === saved.organisationId);
      if (siblings.some(({ name }) => fold(name) === fold(saved.name)))
        throw new Refusal('facilityNameTaken');

      const before = await tx.find(facility, saved.id);
      await (before ? tx.update(facility, saved.id, saved) : tx.create(facility, saved));
      for (const action of actionsOf(before, saved)) await audit(batch.sql, { by: by.id, action });
    }),
  );
}

/** A deleted record counts, since it can be restored, and so does a past value, which its history shows. */
async function isInUse(sql: Sql, id: string): Promise<boolean> {
  // A record that is committing with this id holds the row for its foreign key, and is waited for.
  await sql.query('select from facility where id = $1 for update', [id]);
  const tables = await columnsNamed(sql, 'facility\\_id');
  const uses = [
    ...tables.map(({ table }) => `select from ${quote(table)} where facility_id = $1::uuid`),
    `select from deletion where record ->> 'facilityId' = $1::text`,
    `select from history where before ->> 'facilityId' = $1::text`,
  ];
  return (await sql.query(`${uses.join(' union all ')} limit 1`, [id])).rowCount === 1;
}

export function deleteFacility(store: Store, by: Actor, id: string): Promise<void> {
  return write(store, treeLock, (batch) =>
    batch.run(by, undefined, async (tx) => {
      if (!(await tx.find(facility, id))) return;
      if (await isInUse(batch.sql, id)) throw new Refusal('facilityInUse');
      await tx.erase(facility, id);
      await audit(batch.sql, { by: by.id, action: 'facilityDeleted' });
    }),
  );
}
