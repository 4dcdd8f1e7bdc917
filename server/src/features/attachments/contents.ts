import { attachment } from '@kith/shared/attachments/entities';
import { attachmentLimits } from '@kith/shared/attachments/limits';
import { changesTo } from '@kith/shared/model/entity';
import type { Sql } from '../../db/pool.ts';
import type { ServerEffect } from '../../sync/store.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** A piece at a time, each with a query of its own, so that a slow reader holds no connection. */
export async function* contentOf(sql: Sql, personId: string, hash: string, size = 1): AsyncGenerator<Bytes> {
  for (let start = 0; start < size; start += attachmentLimits.pieceBytes) {
    const { rows } = await sql.query<{ bytes: Bytes }>(
      'select bytes from file_piece where person_id = $1 and hash = $2 and start = $3',
      [personId, hash, start],
    );
    if (!rows[0]) throw new Error('A file was erased while it was being read');
    yield rows[0].bytes;
  }
}

/** For a content of one piece. */
export async function storeSmall(sql: Sql, personId: string, hash: string, bytes: Uint8Array): Promise<void> {
  await sql.query('insert into file_piece values ($1, $2, 0, $3) on conflict do nothing', [
    personId,
    hash,
    bytes,
  ]);
}

/** Undoing an import erases its readings' files. The person's lock keeps another from claiming a content meanwhile. */
export const dropUnusedContents: ServerEffect = {
  async afterSave(sql, changes) {
    for (const { before, after } of changesTo(attachment, changes)) {
      if (!before || after) continue;
      await sql.query(
        `delete from file_piece where person_id = $1 and hash = any($2) and not exists
         (select from attachment where person_id = $1 and file_piece.hash in (hash, thumbnail_hash))`,
        [before.personId, [before.hash, before.thumbnailHash]],
      );
    }
  },
};
