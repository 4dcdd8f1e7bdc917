import { type TeamMember, teamMember } from '@kith/shared/model/core-entities';
import { type Entity, type Row, rowsOf } from '@kith/shared/model/entity';
import type { Where } from '@kith/shared/model/layer';
import { type Person, person } from '@kith/shared/people/entities';
import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from 'react';
import type { Found, Query } from '../replica/query.ts';
import { device } from './device.ts';
import { readLocal, writeLocal } from './local.ts';

/** A record on screen. `unsent` means that it shows something the server does not have yet. */
export type Shown<R extends Row = Row> = R & { unsent: boolean };

type Filter<R> = Omit<Query, 'entities' | 'where'> & { where?: Partial<R> & Where };

/** Live results, newest first. They are undefined only until the replica first answers. */
export function useQuery(query: Query): Found[] | undefined {
  const { queries } = device();
  const key = JSON.stringify(query);
  const subscribe = useCallback((listener: () => void) => queries.subscribe(key, listener), [queries, key]);
  return useSyncExternalStore(subscribe, () => queries.current(key));
}

export function shown<R extends Row>(entity: Entity<R>, found: Found[]): Shown<R>[] {
  const rows = rowsOf(
    entity,
    found.map(({ data }) => data),
  );
  return rows.map((row, index) => ({ ...row, unsent: found[index]?.unsent === true }));
}

export function useRecords<R extends Row>(
  entity: Entity<R>,
  filter: Filter<NoInfer<R>> = {},
): Shown<R>[] | undefined {
  const found = useQuery({ entities: [entity.name], ...filter });
  return useMemo(() => found && shown(entity, found), [entity, found]);
}

/** Null where there is no such record. */
export function useRecord<R extends Row>(entity: Entity<R>, id: string): Shown<R> | null | undefined {
  const found = useQuery({ entities: [entity.name], where: { id } });
  return useMemo(() => found && (shown(entity, found)[0] ?? null), [entity, found]);
}

const memoryKey = (entity: Entity): string => `${device().account.id}.remembered.${entity.name}`;
const remembered = new Map<string, Found[] | undefined>();

function recall(entity: Entity): Found[] | undefined {
  if (!remembered.has(entity.name)) remembered.set(entity.name, readLocal<Found[]>(memoryKey(entity)));
  return remembered.get(entity.name);
}

/**
 * All records of a small kind, such as people or ranges. The last result stands in until the
 * replica has answered in full, so that a form can be filled in and saved at once.
 */
export function useRemembered<R extends Row>(entity: Entity<R>): Shown<R>[] | undefined {
  const live = useQuery({ entities: [entity.name] });
  const { replica } = device();
  const whole = useSyncExternalStore(
    replica.subscribe,
    () => (replica.get()?.position?.phase ?? 'first') !== 'first',
  );
  const found = whole || !recall(entity) ? (live ?? recall(entity)) : recall(entity);
  useEffect(() => {
    if (!whole || !live || remembered.get(entity.name) === live) return;
    remembered.set(entity.name, live);
    writeLocal(memoryKey(entity), live);
  }, [entity, live, whole]);
  return useMemo(() => found && shown(entity, found), [entity, found]);
}

export const rememberedPeople = (): Person[] => shown(person, recall(person) ?? []);

export const rememberedSeat = (personId: string | undefined): TeamMember | undefined =>
  shown(teamMember, recall(teamMember) ?? []).find(
    (seat) => seat.personId === personId && seat.userId === device().account.id,
  );

/** Keeps the last result on screen while a changed query is being answered. */
export function useSteady<T>(result: T | undefined): T | undefined {
  const [last, setLast] = useState(result);
  if (result !== undefined && result !== last) setLast(result);
  return result ?? last;
}
