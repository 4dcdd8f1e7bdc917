import { checkIn, questionnaireVersion, versionId } from '../check-ins/entities.ts';
import { facility } from '../facilities/entities.ts';
import { registry } from '../features.ts';
import { type Row, rowsOf } from '../model/entity.ts';
import { can } from '../model/permission.ts';
import { sees } from '../model/registry.ts';
import type { ReadRecords, RecordOrder } from './order.ts';

/** It rises when a field is removed or changes its meaning, and not when one is added. */
const recordFormatVersion = 1;

/** Every kind that the seat may see, so a new kind of record needs no line here. */
export async function writeWholeRecord(order: RecordOrder, read: ReadRecords): Promise<Blob> {
  const { person, seat, madeAt, syncedAt } = order;
  const records: Record<string, Row[]> = {};
  for (const entity of registry.entities.values()) {
    if (entity.scope !== 'record' && !(entity.scope === 'person' && can(seat, entity.seenBy))) continue;
    const rows = await read(entity, { where: { personId: person.id } });
    records[entity.name] = rows.filter((row) => sees(registry, seat, entity, row));
  }

  // Answers mean nothing without their questions, which belong to the server and not to the person.
  const asked = new Set(rowsOf(checkIn, records[checkIn.name] ?? []).map(versionId));
  const versions = await read(questionnaireVersion, {});
  records[questionnaireVersion.name] = versions.filter((version) => asked.has(versionId(version)));

  // The same holds for the facilities that visits, appointments and requests name.
  const named = new Set(Object.values(records).flatMap((rows) => rows.map(({ facilityId }) => facilityId)));
  records[facility.name] = (await read(facility, {})).filter(({ id }) => named.has(id));

  const whole = {
    format: 'kith-record',
    formatVersion: recordFormatVersion,
    personId: person.id,
    madeAt,
    syncedAt,
    madeBy: { name: seat.name, role: seat.role },
    records,
  };
  return new Blob([JSON.stringify(whole)]);
}
