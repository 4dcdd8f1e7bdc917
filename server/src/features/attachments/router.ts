import { id } from '@kith/shared/model/fields';
import * as z from 'zod/mini';
import { freshlySignedIn, input, router } from '../../http/trpc.ts';
import { partsToExport } from './export.ts';

export const attachmentsRouter = router({
  /** The size of each zip file's contents. A link cannot ask for a fresh sign-in, so this does. */
  exportParts: freshlySignedIn
    .input(input(z.object({ personId: id })))
    .mutation(async ({ ctx: { services, account }, input: { personId } }) => {
      const parts = await partsToExport(services.store, account.id, personId);
      return parts.map((files) => files.reduce((sum, { size }) => sum + size, 0));
    }),
});
