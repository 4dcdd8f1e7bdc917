import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { Plugin } from 'vite';

const { resolve } = createRequire(import.meta.url);

/** Every browser that Kith supports has SIMD, so one build of the engine does. */
const sources = [
  'tesseract.js/dist/worker.min.js',
  'tesseract.js-core/tesseract-core-simd-lstm.js',
  'tesseract.js-core/tesseract-core-simd-lstm.wasm',
  ...['eng', 'spa', 'por'].map((code) => `@tesseract.js-data/${code}/4.0.0_best_int/${code}.traineddata.gz`),
];

/** Copies tesseract.js's files from their packages. They find each other by name, so the hash is in their folder's. */
export function receiptReader(): Plugin {
  const files = new Map(sources.map((source) => [path.basename(source), fs.readFileSync(resolve(source))]));
  const hash = createHash('sha256');
  for (const content of files.values()) hash.update(content);
  const folder = `assets/receipt-reader/${hash.digest('hex').slice(0, 8)}`;
  return {
    name: 'receipt-reader',
    config: () => ({ define: { __RECEIPT_READER__: JSON.stringify(`/${folder}`) } }),
    generateBundle() {
      for (const [name, source] of files)
        this.emitFile({ type: 'asset', fileName: `${folder}/${name}`, source });
    },
    configureServer({ middlewares }) {
      middlewares.use(`/${folder}`, ({ url = '' }, response, next) => {
        const content = files.get(url.slice(1));
        if (!content) return next();
        response.setHeader('content-type', url.endsWith('.js') ? 'text/javascript' : 'application/wasm');
        response.end(content);
      });
    },
  };
}
