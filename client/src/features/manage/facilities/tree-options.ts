import type { Placed } from '@kith/shared/facilities/tree';

/** With all that is above it, since two in different places can share a name. */
export const fullName = ({ organisation, above }: Placed): string =>
  [...above, organisation].map(({ name }) => name).join(' › ');

export const treeOptions = (tree: Placed[]): { value: string; label: string }[] =>
  tree.map((placed) => ({ value: placed.organisation.id, label: fullName(placed) }));
