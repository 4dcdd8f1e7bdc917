import { FileRefusal } from '@kith/shared/attachments/file-refusal';
import { photoType } from '@kith/shared/attachments/file-types';
import type { ImageFormat } from '@kith/shared/attachments/image-size';
import { withoutMetadata } from '@kith/shared/attachments/jpeg';

/** By area, so that a long receipt stays wide enough to read. A page of print is legible at four megapixels. */
const sizes = {
  file: { pixels: 4e6, side: 8_192, quality: 0.82 },
  thumbnail: { pixels: 100_000, side: 480, quality: 0.7 },
};

async function drawn(
  picture: ImageBitmap,
  { pixels, side, quality }: typeof sizes.file,
): Promise<ArrayBuffer> {
  const { width, height } = picture;
  const scale = Math.min(1, Math.sqrt(pixels / (width * height)), side / Math.max(width, height));
  const scaled = (length: number): number => Math.max(1, Math.floor(length * scale));
  const canvas = new OffscreenCanvas(scaled(width), scaled(height));
  const context = canvas.getContext('2d');
  if (!context) throw new FileRefusal('imageTooLarge');
  // A JPEG would make what is transparent black, and with it any dark writing.
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  const encoded = await canvas.convertToBlob({ type: photoType, quality });
  return withoutMetadata(new Uint8Array(await encoded.arrayBuffer())).arrayBuffer();
}

/** Only the pixels are carried over, turned as the camera said, so nothing else of the original can leak. */
export async function shrinkPhoto(
  bytes: Uint8Array<ArrayBuffer>,
  format: ImageFormat,
): Promise<{ file: ArrayBuffer; thumbnail: ArrayBuffer }> {
  const original = new Blob([bytes], { type: `image/${format}` });
  const picture = await createImageBitmap(original, { imageOrientation: 'from-image' }).catch(() => {
    throw new FileRefusal(format === 'heic' ? 'fileHeic' : 'fileDamaged');
  });
  try {
    return { file: await drawn(picture, sizes.file), thumbnail: await drawn(picture, sizes.thumbnail) };
  } finally {
    picture.close();
  }
}
