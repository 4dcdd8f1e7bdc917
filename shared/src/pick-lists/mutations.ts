import * as z from 'zod/mini';
import { id } from '../model/fields.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { favourite, favouriteId, pickListItem } from './entities.ts';

/** It says what to end with, so two devices agree. An item that an admin has deleted meanwhile is passed over. */
export const setFavourite = defineMutation({
  name: 'favourite.set',
  args: z.object({ pickListItemId: id, on: z.boolean() }),
  permission: 'ownAccount',
  quiet: true,
  async effect(tx, { pickListItemId, on }) {
    const id = favouriteId(tx.actor.id, pickListItemId);
    const stored = await tx.find(favourite, id);
    if (stored && !on) await tx.erase(favourite, id);
    if (!stored && on && (await tx.find(pickListItem, pickListItemId)))
      await tx.create(favourite, { id, userId: tx.actor.id, pickListItemId });
  },
});

export const pickLists: Feature = { entities: [pickListItem, favourite], mutations: [setFavourite] };
