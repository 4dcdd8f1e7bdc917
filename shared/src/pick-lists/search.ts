import { isMessageKey, t } from '../messages/translate.ts';
import { fold } from '../model/fold.ts';
import type { PickListItem } from './entities.ts';

/** In the reader's language, for an item that came with Kith. */
export function labelOf({ label, starter }: Pick<PickListItem, 'label' | 'starter'>): string {
  const key = `starterItem.${starter}`;
  return isMessageKey(key) ? t(key) : label;
}

/**
 * The items that have every word in their name or code, in any case and with or without accents.
 * Favourites come first, then names that begin with what was typed, and then the rest, each by name.
 */
export function searchItems(
  items: PickListItem[],
  typed: string,
  favourites: ReadonlySet<string>,
): PickListItem[] {
  const sought = fold(typed.trim());
  const words = sought.split(/\s+/);
  return items
    .map((item) => ({ item, name: fold(labelOf(item)) }))
    .filter(({ item, name }) => words.every((word) => name.includes(word) || fold(item.code).includes(word)))
    .sort(
      (a, b) =>
        Number(favourites.has(b.item.id)) - Number(favourites.has(a.item.id)) ||
        Number(b.name.startsWith(sought)) - Number(a.name.startsWith(sought)) ||
        a.name.localeCompare(b.name),
    )
    .map(({ item }) => item);
}
