import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { exportPath, partPath, sharePath } from '@kith/shared/attachments/paths';
import { t } from '@kith/shared/messages/translate';
import { Refusal } from '@kith/shared/model/refusal';
import { type Context, type Handler, Hono } from 'hono';
import type { SignIn } from '../../auth/better-auth.ts';
import { readBytes } from '../../gateway/read-text.ts';
import { TurnedAway } from '../../gateway/turned-away.ts';
import type { Services } from '../../services.ts';
import { requireOwn, requireReadable } from './access.ts';
import { contentOf } from './contents.ts';
import { asDownload } from './download.ts';
import { exportPart } from './export.ts';
import { takePiece, takeThumbnail } from './upload.ts';

export function attachmentRoutes({ store, auth }: Services): Hono {
  const signedIn =
    (answer: (c: Context, signIn: SignIn, id: string) => Promise<Response>): Handler =>
    async (c) => {
      const signIn = await auth.signInOf(c.req.raw);
      if (!signIn) throw new TurnedAway('signInAgain', t('failure.signInAgain'));
      c.var.visitor.limiter.count('files', signIn.userId);
      return answer(c, signIn, c.req.param('id') ?? '').catch((error: unknown) => {
        if (!(error instanceof Refusal || error instanceof FileRefusal)) throw error;
        return c.json({ code: error.code, message: error.message }, error.code === 'notFound' ? 404 : 422);
      });
    };
  const [filePath, thumbnailPath] = [partPath(':id', 'file'), partPath(':id', 'thumbnail')];
  const routes = new Hono();

  routes.get(
    filePath,
    signedIn(async (_c, { userId }, id) => {
      const { personId, hash, name, size, arrivedAt } = await requireReadable(store, userId, id);
      if (!arrivedAt) throw new Refusal('notFound');
      return asDownload(name, contentOf(store.pool, personId, hash, size), size);
    }),
  );
  routes.get(
    thumbnailPath,
    signedIn(async (_c, { userId }, id) => {
      const { personId, thumbnailHash, name } = await requireReadable(store, userId, id);
      if (!thumbnailHash) throw new Refusal('notFound');
      return asDownload(name, contentOf(store.pool, personId, thumbnailHash));
    }),
  );
  routes.get(
    exportPath,
    signedIn((c, signIn) =>
      exportPart(store, signIn, c.req.query('personId') ?? '', Number(c.req.query('part') ?? 1)),
    ),
  );

  routes.put(
    filePath,
    signedIn(async (c, { userId }, id) => {
      const bytes = await readBytes(c.req.raw, attachmentLimits.pieceBytes);
      const start = Number(c.req.query('start') ?? 0);
      return c.json(await takePiece(store, await requireOwn(store, userId, id), start, bytes));
    }),
  );
  routes.put(
    thumbnailPath,
    signedIn(async (c, { userId }, id) => {
      const bytes = await readBytes(c.req.raw, attachmentLimits.thumbnailBytes);
      return c.json(await takeThumbnail(store, await requireOwn(store, userId, id), bytes));
    }),
  );

  // The service worker takes a shared file. Where it is missing, the screen asks for the file again.
  routes.post(sharePath, (c) => c.redirect(`${sharePath}?missed`, 303));

  return routes;
}
