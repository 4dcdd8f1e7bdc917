import { createHash } from 'node:crypto';
import { type Attachment, attachment } from '@kith/shared/attachments/entities';
import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { photoType } from '@kith/shared/attachments/file-types';
import { type Inspected, inspect } from '@kith/shared/attachments/inspect';
import { hasMetadata } from '@kith/shared/attachments/jpeg';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import type { Progress } from '@kith/shared/attachments/paths';
import { Turns } from '../../gateway/turns.ts';
import type { Store } from '../../sync/store.ts';
import { kith, write } from '../../sync/write.ts';
import { storeSmall } from './contents.ts';

type Bytes = Uint8Array<ArrayBuffer>;

const { pieceBytes, thumbnailSidePixels } = attachmentLimits;

/** A check holds its file in memory, so they take turns. */
const checks = new Turns(1);

const progressOf = ({ thumbnailHash, arrivedAt, size }: Attachment, received = 0): Progress => ({
  received: arrivedAt ? size : received,
  arrived: arrivedAt !== null,
  hasThumbnail: thumbnailHash !== null,
});

/** The device's word counts for nothing. */
async function requireAllowed(content: Blob, { name, type }: Attachment): Promise<Inspected> {
  const found = await inspect(content, name);
  const isAsStated =
    found.kind === 'image' ? found.format === 'jpeg' && type === photoType : found.type === type;
  if (!isAsStated) throw new FileRefusal('fileKind');
  if (found.kind === 'image' && hasMetadata(found.bytes)) throw new FileRefusal('fileMetadata');
  return found;
}

async function receivedOf({ pool }: Store, { id }: Attachment): Promise<number> {
  const { rows } = await pool.query<{ received: number }>(
    'select coalesce(sum(length(bytes)), 0)::int as received from upload_piece where attachment_id = $1',
    [id],
  );
  return rows[0]?.received ?? 0;
}

/** Says whether all of it was there to check. Another request may have finished the upload meanwhile. */
async function check({ pool }: Store, file: Attachment): Promise<boolean> {
  const [hash, pieces]: [ReturnType<typeof createHash>, Bytes[]] = [createHash('sha256'), []];
  for (let start = 0; start < file.size; start += pieceBytes) {
    const text = 'select bytes from upload_piece where attachment_id = $1 and start = $2';
    const [piece] = (await pool.query<{ bytes: Bytes }>(text, [file.id, start])).rows;
    if (!piece) return false;
    hash.update(piece.bytes);
    pieces.push(piece.bytes);
  }
  if (hash.digest('hex') !== file.hash) throw new FileRefusal('fileDamaged');
  await requireAllowed(new Blob(pieces), file);
  return true;
}

/** The bytes are copied before the person's lock is taken, so that no entry waits behind them. */
async function finish(store: Store, file: Attachment): Promise<Progress> {
  const { id, personId, hash, size } = file;
  const dropPieces = (): Promise<unknown> =>
    store.pool.query('delete from upload_piece where attachment_id = $1', [id]);
  const whole = await checks
    .run('files', () => check(store, file))
    .catch(async (error: unknown) => {
      if (error instanceof FileRefusal) await dropPieces();
      throw error;
    });
  if (!whole) return progressOf(file);
  // Only what still has the checked hash is copied, whatever another request has done to the pieces since.
  const { rows } = await store.pool.query<{ kept: boolean }>(
    `with checked as (
       select sha256(string_agg(bytes, '' order by start)) = decode($3, 'hex') as kept
       from upload_piece where attachment_id = $1
     ), copied as (
       insert into file_piece select $2, $3, start, bytes from upload_piece, checked
       where attachment_id = $1 and kept order by start on conflict do nothing
     ) select kept from checked`,
    [id, personId, hash],
  );
  if (!rows[0]?.kept) return progressOf(file);
  await write(store, [personId], (batch) =>
    batch.run(kith, personId, async (tx) => {
      if (!(await tx.get(attachment, id)).arrivedAt) await tx.update(attachment, id, { arrivedAt: tx.now });
    }),
  );
  await dropPieces();
  return { ...progressOf(file, size), arrived: true };
}

/**
 * Takes the piece that is due, and says where the next one starts. Any other piece, or none, only asks that,
 * so a request can be repeated. Knowing a content's hash is never enough: its bytes are always sent.
 */
export async function takePiece(
  store: Store,
  file: Attachment,
  start: number,
  bytes: Bytes,
): Promise<Progress> {
  if (file.arrivedAt) return progressOf(file);
  let received = await receivedOf(store, file);
  if (start === received && bytes.length > 0) {
    if (bytes.length !== Math.min(pieceBytes, file.size - start)) throw new FileRefusal('fileDamaged');
    const text = 'insert into upload_piece values ($1, $2, $3) on conflict do nothing';
    await store.pool.query(text, [file.id, start, bytes]);
    received += bytes.length;
  }
  return received < file.size ? progressOf(file, received) : finish(store, file);
}

/** The first one stays, so that a picture cannot be changed once the team has seen it. */
export async function takeThumbnail(store: Store, file: Attachment, bytes: Bytes): Promise<Progress> {
  const { id, personId } = file;
  const found = await requireAllowed(new Blob([bytes]), file);
  if (found.kind !== 'image') throw new FileRefusal('fileKind');
  if (Math.max(found.width, found.height) > thumbnailSidePixels) throw new FileRefusal('imageTooLarge');
  const thumbnailHash = createHash('sha256').update(bytes).digest('hex');
  await write(store, [personId], (batch) =>
    batch.run(kith, personId, async (tx) => {
      if ((await tx.get(attachment, id)).thumbnailHash) return;
      await storeSmall(batch.sql, personId, thumbnailHash, bytes);
      await tx.update(attachment, id, { thumbnailHash });
    }),
  );
  return progressOf({ ...file, thumbnailHash }, await receivedOf(store, file));
}
