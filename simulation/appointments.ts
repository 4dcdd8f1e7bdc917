import assert from 'node:assert/strict';
import { write } from '@kith/server/sync/write';
import { appointment, availability, slotId, takenSlot } from '@kith/shared/appointments/entities';
import { choiceOf, overlap, slotsOn } from '@kith/shared/appointments/slots';
import { facility } from '@kith/shared/facilities/entities';
import { pick } from '@kith/shared/model/merge';
import { addClinic, mornings } from '../testing/appointments.ts';

/** Everyone sees these, but devices make them, so each run starts without. */
export const diaries = [availability, takenSlot];

const date = '2090-01-02';
const byId = (records) => records.toSorted((a, b) => a.id.localeCompare(b.id));

/** Hours that are there from the start. Their slots are few and of two lengths, so that bookings meet and overlap. */
export async function openDiary({ server, users }, random) {
  const [known] = await server.sql('select id from facility where not closed order by id');
  const facilityId = known?.id ?? (await addClinic(server));
  const { id: clinicianId, account } = users[0];
  const rest = { clinicianId, clinicianName: account.name, facilityId, startsOn: null, endsOn: null };
  const hours = [30, 45].map((slotMinutes) => ({ ...mornings, ...rest, id: random.uuid(), slotMinutes }));
  await write({ ...server.store, effects: [] }, [clinicianId], (batch) =>
    batch.run(account, undefined, async (tx) => {
      for (const one of hours) await tx.create(availability, { ...one, daysOff: [], withdrawnAt: null });
    }),
  );
}

/** No schema can say which slots there are, or what a device has seen. Nothing, if there is nothing to ask. */
export async function intendForDiary({ name, target }, args, device, random) {
  const published = byId(await device.records(availability, {}));
  if (name === 'availability.publish')
    return { ...args, id: random.uuid(), facilityId: byId(await device.records(facility, {}))[0]?.id };
  if (name === 'availability.withdraw') {
    const own = random.pick(published.filter(({ clinicianId }) => clinicianId === device.user.id));
    return own && { id: own.id };
  }
  const slot = random.pick(published.flatMap((hours) => slotsOn(hours, date).slice(0, 6)));
  const record = target && random.pick(byId(await device.records(appointment, { personId: args.personId })));
  if ((args.startsAt && !slot) || (target && !record)) return undefined;
  return {
    ...args,
    ...(args.startsAt && choiceOf(slot)),
    ...(record ? { id: record.id, seen: pick(record, ['startsAt', 'status']) } : { id: random.uuid() }),
  };
}

export const needsDiary = ({ name }) => /^(appointment|availability)\.(?!edit)/.test(name);

/** The taken slots are exactly those of the appointments that stand, and no two of them overlap. */
export function checkSlotsHeldOnce(tables) {
  const standing = tables.get('appointment').filter(({ status }) => status !== 'cancelled');
  assert.deepEqual(
    byId(tables.get('takenSlot')),
    byId(standing.map((one) => ({ id: slotId(one), ...pick(one, ['clinicianId', 'startsAt', 'endsAt']) }))),
    'The taken slots are not those of the appointments',
  );
  for (const one of standing)
    assert.equal(standing.filter((other) => overlap(one, other)).length, 1, 'A time was given twice');
}
