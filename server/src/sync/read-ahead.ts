import { deletionId, seatId } from '@kith/shared/model/core-entities';
import { deriveId } from '@kith/shared/model/derive-id';
import type { Entity } from '@kith/shared/model/entity';
import type { Source } from '@kith/shared/model/layer';
import type { Mutation } from '@kith/shared/model/mutation';
import { inOneTrip } from '../db/in-one-trip.ts';
import { staysSmall } from './tables.ts';

/** What is known of an entry before it runs. Each id is a UUID. */
export interface Entry {
  mutation: Mutation;
  actorId: string;
  personId: string;
  id: string;
}

type Read = (source: Source, entry: Entry) => Promise<unknown>;

/** The ways in which the id of a record that is read can follow from an entry. */
const waysToId: ((entry: Entry, entity: Entity) => string | undefined)[] = [
  ({ id }) => id,
  ({ personId }) => personId,
  ({ actorId }) => actorId,
  ({ personId, actorId }) => seatId(personId, actorId),
  ({ personId }, { name }) => deriveId(name, personId),
  ({ mutation: { creates }, id }) => creates && deletionId(creates.name, id),
];

const lastReads = new WeakMap<Mutation, Read[]>();

/**
 * An effect reads one thing after another, and much the same things each time. So what a mutation last read is
 * asked for in one trip, for the new entry. Only questions are remembered: the answers are read under the
 * write's locks, and a wrong guess costs a read that is not used.
 */
export async function readAhead(source: Source, entry: Entry): Promise<void> {
  await inOneTrip(...(lastReads.get(entry.mutation) ?? []).map((read) => read(source, entry)));
}

/** Runs `work` on the source, and keeps what it read for the mutation's next entry. */
export async function notingReads(
  source: Source,
  entry: Entry,
  work: (source: Source) => Promise<void>,
): Promise<void> {
  const reads = new Map<string, Read>();
  await work({
    find(entity, id) {
      const way = waysToId.find((way) => way(entry, entity) === id);
      if (way)
        reads.set(`${entity.name} ${waysToId.indexOf(way)}`, (source, next) =>
          source.find(entity, way(next, entity) ?? next.id),
        );
      return source.find(entity, id);
    },
    list(entity, where, from) {
      const fields = Object.keys(where).join();
      if (!from && (staysSmall(entity) || entity.standing) && (fields === '' || fields === 'personId'))
        reads.set(entity.name, (source, { personId }) => source.list(entity, fields ? { personId } : {}));
      return source.list(entity, where, from);
    },
    expect: async (entity, ids) => source.expect?.(entity, ids),
  });
  lastReads.set(entry.mutation, [...reads.values()]);
}
