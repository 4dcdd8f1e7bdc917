import { facilityLimits, type Organisation } from './entities.ts';

export interface Placed {
  organisation: Organisation;
  /** From the top down, without itself. */
  above: Organisation[];
}

/** Each parent before its children, and siblings by name. What hangs from no top organisation is left out. */
export function inTreeOrder(all: Organisation[]): Placed[] {
  const byName = all.toSorted((a, b) => a.name.localeCompare(b.name));
  const children = Map.groupBy(byName, ({ parentId }) => parentId);
  const under = (above: Organisation[]): Placed[] =>
    (children.get(above.at(-1)?.id ?? null) ?? []).flatMap((organisation) => [
      { organisation, above },
      ...under([...above, organisation]),
    ]);
  return under([]);
}

/** Why a sound tree cannot take this new or moved organisation. All that is under it moves with it. */
export function placementProblem(
  all: Organisation[],
  saved: Organisation,
): 'organisationGone' | 'organisationCycle' | 'organisationTooDeep' | undefined {
  const after = [...all.filter(({ id }) => id !== saved.id), saved];
  if (saved.parentId !== null && !after.some(({ id }) => id === saved.parentId)) return 'organisationGone';
  const placed = inTreeOrder(after);
  if (placed.length < after.length) return 'organisationCycle';
  return placed.some(({ above }) => above.length >= facilityLimits.depth) ? 'organisationTooDeep' : undefined;
}
