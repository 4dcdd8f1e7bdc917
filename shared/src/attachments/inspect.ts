import { documentType } from './document-type.ts';
import { FileRefusal } from './file-refusal.ts';
import type { FileType } from './file-types.ts';
import { type ImageFormat, imageSize, latin, type Size } from './image-size.ts';
import { attachmentLimits } from './limits.ts';

export type Inspected = { bytes: Uint8Array<ArrayBuffer> } & (
  | ({ kind: 'image'; format: ImageFormat } & Size)
  | { kind: 'document'; type: FileType }
);

function formatOf(bytes: Uint8Array): ImageFormat | undefined {
  const head = latin(bytes, 0, 32);
  if (head.startsWith('\xff\xd8\xff')) return 'jpeg';
  if (head.startsWith('\x89PNG\r\n\x1a\n')) return 'png';
  if (/^GIF8[79]a/.test(head)) return 'gif';
  if (/^RIFF.{4}WEBP/s.test(head)) return 'webp';
  if (/^.{4}ftyp(.{4})*avif/s.test(head)) return 'avif';
  return /^.{4}ftyp(hei[cxms]|mif1)/s.test(head) ? 'heic' : undefined;
}

/** What a file is, by its content. It throws a `FileRefusal` for one that may not be attached. */
export async function inspect(file: Blob, name: string): Promise<Inspected> {
  if (file.size === 0) throw new FileRefusal('fileEmpty');
  if (file.size > attachmentLimits.bytes) throw new FileRefusal('fileTooLarge');
  const bytes = new Uint8Array(await file.arrayBuffer());
  const format = formatOf(bytes);
  if (!format) {
    const type = await documentType(file, bytes, name);
    if (!type) throw new FileRefusal('fileKind');
    return { bytes, kind: 'document', type };
  }
  const size = imageSize(bytes, format);
  if (!size) throw new FileRefusal('fileDamaged');
  const { megapixels, sidePixels } = attachmentLimits;
  if (size.width * size.height > megapixels * 1e6 || Math.max(size.width, size.height) > sidePixels)
    throw new FileRefusal('imageTooLarge');
  return { bytes, kind: 'image', format, ...size };
}
