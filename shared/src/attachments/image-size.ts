import { segmentsOf } from './jpeg.ts';
import { attachmentLimits } from './limits.ts';

export type ImageFormat = 'jpeg' | 'png' | 'gif' | 'webp' | 'heic' | 'avif';

export interface Size {
  width: number;
  height: number;
}

type Reader = (bytes: Uint8Array, view: DataView) => Size | undefined;

export const latin = (bytes: Uint8Array, start: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(start, start + length));

const larger = (a: Size | undefined, b: Size): Size => ({
  width: Math.max(a?.width ?? 0, b.width),
  height: Math.max(a?.height ?? 0, b.height),
});

const jpeg: Reader = (bytes, view) => {
  let size: Size | undefined;
  for (const { marker, start } of segmentsOf(bytes)) {
    if (marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker))
      size = larger(size, { width: view.getUint16(start + 7), height: view.getUint16(start + 5) });
  }
  return size;
};

const png: Reader = (bytes, view) =>
  latin(bytes, 12, 4) === 'IHDR' ? { width: view.getUint32(16), height: view.getUint32(20) } : undefined;

/** A browser makes room for a first frame that is larger than the size which the file states. */
const gif: Reader = (_bytes, view) => {
  const word = (at: number): number => view.getUint16(at, true);
  const flags = view.getUint8(10);
  let at = 13 + (flags & 0x80 ? 6 << (flags & 7) : 0);
  while (view.getUint8(at) === 0x21) {
    for (at += 2; view.getUint8(at) > 0; ) at += view.getUint8(at) + 1;
    at += 1;
  }
  if (view.getUint8(at) !== 0x2c) return undefined;
  const frame = { width: word(at + 1) + word(at + 5), height: word(at + 3) + word(at + 7) };
  return larger({ width: word(6), height: word(8) }, frame);
};

const webp: Reader = (bytes, view) => {
  const bits = (at: number, skipped: number, count: number): number =>
    (view.getUint32(at, true) >>> skipped) & (2 ** count - 1);
  const byCodec: Record<string, () => Size> = {
    'VP8 ': () => ({ width: bits(26, 0, 14), height: bits(26, 16, 14) }),
    VP8L: () => ({ width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1 }),
    VP8X: () => ({ width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1 }),
  };
  return byCodec[latin(bytes, 12, 4)]?.();
};

/** The boxes on the way to the sizes, each with the length of what comes before its children. */
const containers: Record<string, number> = { meta: 12, iprp: 8, ipco: 8 };

/** Each tile and thumbnail states a size, and the largest is the picture's. */
const heif: Reader = (bytes, view) => {
  let size: Size | undefined;
  for (let at = 0, parts = 0; at + 20 <= bytes.length; parts += 1) {
    if (parts > attachmentLimits.headerParts) return undefined;
    const type = latin(bytes, at + 4, 4);
    if (type === 'ispe')
      size = larger(size, { width: view.getUint32(at + 12), height: view.getUint32(at + 16) });
    const stated = view.getUint32(at);
    const step = containers[type] ?? (stated === 1 ? Number(view.getBigUint64(at + 8)) : stated);
    if (step < 8) break;
    at += step;
  }
  return size;
};

const readers: Record<ImageFormat, Reader> = { jpeg, png, gif, webp, heic: heif, avif: heif };

/** From the header alone, so that nothing is decoded. Undefined where that is damaged. */
export function imageSize(bytes: Uint8Array, format: ImageFormat): Size | undefined {
  try {
    const size = readers[format](bytes, new DataView(bytes.buffer, bytes.byteOffset, bytes.length));
    return size?.width && size.height ? size : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
