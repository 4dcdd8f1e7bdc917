import type { Placed } from '@kith/shared/facilities/tree';
import { t } from '@kith/shared/messages/translate';

/** With all that is above it, since two in different places can share a name. Its own comes first, as a phone cuts the end. */
function fullName({ organisation: { name }, above }: Placed): string {
  const organisation = above.map((one) => one.name).join(' › ');
  return organisation ? t('facility.inOrganisation', { name, organisation }) : name;
}

export const treeOptions = (tree: Placed[]): { value: string; label: string }[] =>
  tree.map((placed) => ({ value: placed.organisation.id, label: fullName(placed) }));
