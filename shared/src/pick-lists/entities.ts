import * as z from 'zod/mini';
import { chartKinds } from '../chart/entities.ts';
import { deriveId } from '../model/derive-id.ts';
import { defineEntity, type RowOf } from '../model/entity.ts';
import { id, line, name } from '../model/fields.ts';

/** `items` counts all the lists together, since every device holds them. */
export const pickListLimits = { items: 1_000, codeLength: 60 } as const;

const short = name.check(z.trim(), z.maxLength(pickListLimits.codeLength));

export const pickListItem = defineEntity({
  name: 'pickListItem',
  scope: 'everyone',
  schema: z.object({
    id,
    list: z.enum(chartKinds),
    label: name.check(z.trim()),
    system: short,
    code: short,
    /** Set on an item that came with Kith, until it is renamed: `starterItem.<starter>` names it in each language. */
    starter: z.nullable(line),
  }),
});
export type PickListItem = RowOf<typeof pickListItem>;

export const favourite = defineEntity({
  name: 'favourite',
  scope: 'account',
  standing: {},
  schema: z.object({ id, userId: id, pickListItemId: id }),
});

export const favouriteId = (userId: string, itemId: string): string => deriveId('favourite', userId, itemId);
