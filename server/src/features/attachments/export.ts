import { inParts, zipOf } from '@kith/shared/attachments/archive';
import { type Attachment, attachment } from '@kith/shared/attachments/entities';
import { rowsOf } from '@kith/shared/model/entity';
import { id } from '@kith/shared/model/fields';
import { Refusal } from '@kith/shared/model/refusal';
import { sees } from '@kith/shared/model/registry';
import { audit } from '../../audit/audit.ts';
import type { SignIn } from '../../auth/better-auth.ts';
import { requireFresh } from '../../auth/fresh.ts';
import type { Store } from '../../sync/store.ts';
import { selectRows } from '../../sync/tables.ts';
import { isShown, requireReadable, seatOf } from './access.ts';
import { contentOf } from './contents.ts';
import { asDownload } from './download.ts';

/** Every file that the account could open, one list for each zip file. A new file only ever joins the last. */
export async function partsToExport(store: Store, userId: string, personId: string): Promise<Attachment[][]> {
  const seat = id.safeParse(personId).success && (await seatOf(store, personId.toLowerCase(), userId));
  if (!seat) throw new Refusal('notInTeam');
  const files: Attachment[] = [];
  for (const file of rowsOf(attachment, await selectRows(store.pool, attachment, { personId }))) {
    if (file.arrivedAt && sees(store.registry, seat, attachment, file) && (await isShown(store, file)))
      files.push(file);
  }
  const place = ({ arrivedAt, id }: Attachment): string => `${arrivedAt} ${id}`;
  return inParts(files.sort((a, b) => (place(a) < place(b) ? -1 : 1)));
}

/** It is part of the whole record, and like that needs a fresh sign-in and is logged. Parts count from 1. */
export async function exportPart(
  store: Store,
  signIn: SignIn,
  personId: string,
  part: number,
): Promise<Response> {
  const { userId } = signIn;
  await requireFresh(store.pool, signIn.id);
  const files = (await partsToExport(store, userId, personId))[part - 1];
  if (!files) throw new Refusal('notFound');
  await audit(store.pool, { by: userId, action: 'filesExported', personId });
  async function* read({ id, hash, size }: Attachment): AsyncGenerator<Uint8Array> {
    // A long download ends when the access to it does.
    await requireReadable(store, userId, id);
    yield* contentOf(store.pool, personId, hash, size);
  }
  return asDownload(`kith-files-${part}.zip`, zipOf(files, read));
}
