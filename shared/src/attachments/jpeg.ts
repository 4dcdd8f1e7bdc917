import { attachmentLimits } from './limits.ts';

export interface Segment {
  marker: number;
  start: number;
  end: number;
}

const startOfScan = 0xda;

/** The segments before the picture's own data. The last is the start of that, unless the file is damaged. */
export function* segmentsOf(bytes: Uint8Array): Generator<Segment> {
  for (let start = 2, parts = 0; bytes[start] === 0xff; parts += 1) {
    if (parts > attachmentLimits.headerParts) throw new RangeError('The header has too many parts');
    const [marker = 0, high = 0, low = 0] = bytes.subarray(start + 1, start + 4);
    // A marker may follow padding.
    if (marker === 0xff) {
      start += 1;
      continue;
    }
    const end = start + 2 + high * 256 + low;
    if (end < start + 4 || end > bytes.length) return;
    yield { marker, start, end };
    if (marker === startOfScan) return;
    start = end;
  }
}

/** Exif, XMP, IPTC, comments and makers' notes. JFIF, the colour profile and Adobe's colour flag are needed to draw it. */
const isMetadata = ({ marker }: Segment): boolean =>
  marker === 0xfe || (marker >= 0xe0 && marker <= 0xef && ![0xe0, 0xe2, 0xee].includes(marker));

export function hasMetadata(bytes: Uint8Array): boolean {
  for (const segment of segmentsOf(bytes)) if (isMetadata(segment)) return true;
  return false;
}

/** Some browsers write Exif of their own into what a canvas gives. */
export function withoutMetadata(bytes: Uint8Array<ArrayBuffer>): Blob {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  let from = 0;
  for (const { start, end } of [...segmentsOf(bytes)].filter(isMetadata)) {
    parts.push(bytes.subarray(from, start));
    from = end;
  }
  return new Blob([...parts, bytes.subarray(from)]);
}
