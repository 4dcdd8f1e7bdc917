import { Zip, ZipPassThrough } from 'fflate';
import type { Attachment } from './entities.ts';

/** Well within the plain zip format, which ends at 4 GB and 65,535 files. */
const partLimits = { bytes: 2 ** 30, files: 10_000 };

/** In the order given, as few zip files as the limits allow. */
export function inParts<F extends { size: number }>(files: F[], limits = partLimits): F[][] {
  const parts: F[][] = [];
  let bytes = 0;
  for (const file of files) {
    const last = parts.at(-1);
    const fits = last && last.length < limits.files && bytes + file.size <= limits.bytes;
    if (fits) last.push(file);
    else parts.push([file]);
    bytes = (fits ? bytes : 0) + file.size;
  }
  return parts;
}

/** The end of its id keeps namesakes apart, and finds it in the exported record. */
const nameInZip = ({ id, name, savedAt }: Attachment): string =>
  `${savedAt.slice(0, 10)} ${id.slice(-12)} ${name}`;

/** Each piece is read when the last has been taken, so only one is ever held. */
export async function* zipOf(
  files: Attachment[],
  read: (file: Attachment) => AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const made: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    if (piece.length > 0) made.push(piece);
  });
  for (const file of files) {
    const entry = new ZipPassThrough(nameInZip(file));
    zip.add(entry);
    for await (const piece of read(file)) {
      entry.push(piece);
      yield* made.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* made;
}
