import { id } from '@kith/shared/model/fields';
import { pickListItem } from '@kith/shared/pick-lists/entities';
import * as z from 'zod/mini';
import { admin, input, router } from '../../http/trpc.ts';
import { deleteItem, saveItem } from './items.ts';

/** There is no list here: every account syncs the items. */
export const pickListsRouter = router({
  save: admin
    .input(input(pickListItem.schema))
    .mutation(({ ctx, input }) => saveItem(ctx.services.store, ctx.account, input)),
  delete: admin
    .input(input(z.object({ id })))
    .mutation(({ ctx, input }) => deleteItem(ctx.services.store, ctx.account, input.id)),
});
