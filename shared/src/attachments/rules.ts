import type { TeamMember } from '../model/core-entities.ts';
import type { Row } from '../model/entity.ts';
import { can } from '../model/permission.ts';
import type { Registry } from '../model/registry.ts';
import { rights } from '../model/roles.ts';
import { message } from '../thread/entities.ts';
import type { Attachment } from './entities.ts';

/** Whoever sees a record, unless their role only reads its kind. A message speaks for its author alone. */
export function mayAttach(registry: Registry, seat: TeamMember, entityName: string, record: Row): boolean {
  const entity = registry.entities.get(entityName);
  if (entity?.scope !== 'person' || !can(seat, entity.seenBy)) return false;
  if (entity === message) return record.recordedBy === seat.userId;
  return rights[registry.editors.get(entityName)?.right ?? entity.seenBy][seat.role] !== 'no';
}

/** A file that never arrived can be taken back at any time. Any other is corrected like an entry. */
export const isOwnUnarrived = ({ recordedBy, arrivedAt }: Attachment, userId: string): boolean =>
  recordedBy === userId && arrivedAt === null;
