import type { AttachmentArgs } from '@kith/shared/attachments/entities';
import { safeName } from '@kith/shared/attachments/file-name';
import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { photoType } from '@kith/shared/attachments/file-types';
import { inspect } from '@kith/shared/attachments/inspect';
import type { Parts } from './shelf.ts';
import { shrinkPhoto } from './shrink-photo.ts';

export interface Prepared {
  described: Pick<AttachmentArgs, 'name' | 'type' | 'size' | 'hash'>;
  parts: Parts;
}

async function sha256(bytes: ArrayBuffer): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Makes what will be sent of a file, or throws a `FileRefusal` that says why nothing can be. */
export async function prepare(file: File): Promise<Prepared> {
  const found = await inspect(file, file.name).catch((error: unknown) => {
    throw error instanceof DOMException ? new FileRefusal('fileUnreadable') : error;
  });
  const type = found.kind === 'image' ? photoType : found.type;
  const parts =
    found.kind === 'image' ? await shrinkPhoto(found.bytes, found.format) : { file: found.bytes.buffer };
  const [name, size, hash] = [safeName(file.name, type), parts.file.byteLength, await sha256(parts.file)];
  return { described: { name, type, size, hash }, parts };
}
