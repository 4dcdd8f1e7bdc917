declare const __RECEIPT_READER__: string;

const folder = __RECEIPT_READER__;
const [workerPath, core] = [`${folder}/worker.min.js`, `${folder}/tesseract-core-simd-lstm`];

/** Left to itself, tesseract.js would fetch each of these from a CDN. */
export const readerPaths = { workerPath, corePath: `${core}.js`, langPath: folder };

/**
 * Stores the reader's files where the service worker finds them, and drops an earlier version's. They are fetched
 * here because tesseract.js waits for ever on a download that fails.
 */
export async function keepReader(model: string, signal: AbortSignal, onDownload: () => void): Promise<void> {
  const cache = await caches.open('receipt-reader');
  const kept = (await cache.keys()).map(({ url }) => new URL(url).pathname);
  const wanted = [workerPath, `${core}.js`, `${core}.wasm`, `${folder}/${model}.traineddata.gz`];
  const missing = wanted.filter((path) => !kept.includes(path));
  if (missing.length === 0) return;
  onDownload();
  await Promise.all(kept.filter((path) => !path.startsWith(folder)).map((path) => cache.delete(path)));
  await Promise.all(missing.map((path) => cache.add(new Request(path, { signal }))));
}
