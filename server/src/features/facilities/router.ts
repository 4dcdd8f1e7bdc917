import { facility, organisation } from '@kith/shared/facilities/entities';
import { id } from '@kith/shared/model/fields';
import * as z from 'zod/mini';
import { admin, input, router } from '../../http/trpc.ts';
import { deleteFacility, saveFacility } from './facilities.ts';
import { deleteOrganisation, saveOrganisation } from './organisations.ts';

const byId = input(z.object({ id }));

/** There are no lists here: every account syncs both kinds. */
export const organisationsRouter = router({
  save: admin
    .input(input(organisation.schema))
    .mutation(({ ctx, input }) => saveOrganisation(ctx.services.store, ctx.account, input)),
  delete: admin
    .input(byId)
    .mutation(({ ctx, input }) => deleteOrganisation(ctx.services.store, ctx.account, input.id)),
});

export const facilitiesRouter = router({
  save: admin
    .input(input(facility.schema))
    .mutation(({ ctx, input }) => saveFacility(ctx.services.store, ctx.account, input)),
  delete: admin
    .input(byId)
    .mutation(({ ctx, input }) => deleteFacility(ctx.services.store, ctx.account, input.id)),
});
