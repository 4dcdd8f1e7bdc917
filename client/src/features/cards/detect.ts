import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';
import wasmUrl from 'zxing-wasm/reader/zxing_reader.wasm?url';
import { drawn } from '../../ui/drawn.ts';

interface Detector {
  detect(picture: ImageBitmap): Promise<{ rawValue: string }[]>;
}

declare global {
  var BarcodeDetector:
    | ((new (options: {
        formats: string[];
      }) => Detector) & {
        getSupportedFormats(): Promise<string[]>;
      })
    | undefined;
}

// Left to itself, the library would fetch this from a CDN.
prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });

async function byBrowser(picture: ImageBitmap): Promise<string[] | undefined> {
  const Native = globalThis.BarcodeDetector;
  if (!Native || !(await Native.getSupportedFormats()).includes('qr_code')) return undefined;
  const found = await new Native({ formats: ['qr_code'] }).detect(picture);
  return found.map(({ rawValue }) => rawValue);
}

async function byLibrary(picture: ImageBitmap): Promise<string[]> {
  const found = await readBarcodes(drawn(picture, 1_600), { formats: ['QRCode'] });
  return found.map(({ text }) => text);
}

/** The text of each QR code in a picture, which is then closed. Some browsers have a detector that fails when used. */
export async function detect(picture: ImageBitmap): Promise<string[]> {
  try {
    return (await byBrowser(picture).catch(() => undefined)) ?? (await byLibrary(picture));
  } finally {
    picture.close();
  }
}
