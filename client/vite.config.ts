import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { afterMessages } from './build/after-messages.ts';
import { compileAhead } from './build/compile-ahead.ts';
import { manifest } from './build/manifest.ts';
import { receiptReader } from './build/receipt-reader.ts';
import { namedMessagesOnly, splitMessages } from './build/split-messages.ts';
import { withoutEffects } from './build/without-effects.ts';
import { withoutIconKeys } from './build/without-icon-keys.ts';

/** Compressed once here, and not again for each phone that installs the app. */
const gzipAssets: Plugin = {
  name: 'gzip-assets',
  writeBundle({ dir = '' }, bundle) {
    for (const name of Object.keys(bundle).filter((name) => /\.(js|css|wasm)$/.test(name))) {
      const file = path.join(dir, name);
      fs.writeFileSync(`${file}.gz`, gzipSync(fs.readFileSync(file)));
    }
  },
};

/** Few people open these or they are large, so they stay out of the script that holds the other screens. */
const apart = {
  charts: /uplot|band-chart|history-screen|blood-pressure[\\/]chart\.|over-time/,
  traces: /(features|shared[\\/]src|reports)[\\/](sensor|summary)[\\/]|svg-chart/,
  reports: /(features|src)[\\/]reports[\\/][\w-]+\.tsx?$/,
  receipts: /tesseract|regenerator-runtime|supply-orders[\\/]read(er|ing)[\\/]/,
  scanner: /zxing|cards[\\/](scan-screen|viewfinder|use-camera|detect|picture-button)/,
  import: /features[\\/]import[\\/](?!handed-over)/,
  manage: /features[\\/](manage|check-ins[\\/]builder)|manage-pages/,
};

/** A feature's `later` file only says where its screens are, and every route needs that. */
const isApart = (id: string): boolean =>
  !/[\\/]later\.tsx?$/.test(id) && Object.values(apart).some((pattern) => pattern.test(id));

/** Left alone, the bundler makes two hundred small scripts, and each costs a request at every launch. The first match wins. */
const scripts = [
  { name: 'react', test: /node_modules[\\/](react|react-dom|scheduler)[\\/]/ },
  { name: 'language', test: /src[\\/]language[\\/]launch\.ts$/ },
  { name: 'first-screen', tags: ['$initial' as const] },
  { name: 'screens', test: (id: string) => !isApart(id) },
  ...Object.entries(apart).map(([name, test]) => ({ name, test })),
];

export default defineConfig({
  logLevel: 'warn',
  build: {
    target: ['chrome120', 'firefox128', 'safari17.4'],
    rolldownOptions: { output: { codeSplitting: { groups: scripts } } },
  },
  worker: { format: 'es', plugins: () => [namedMessagesOnly()] },
  optimizeDeps: { exclude: ['@journeyapps/wa-sqlite'] },
  plugins: [
    react(),
    splitMessages(),
    afterMessages,
    withoutEffects,
    withoutIconKeys,
    compileAhead,
    receiptReader(),
    gzipAssets,
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/service-worker',
      filename: 'service-worker.ts',
      injectRegister: false,
      injectManifest: {
        rollupFormat: 'iife',
        buildPlugins: {
          vite: [{ name: 'quiet', config: () => ({ logLevel: 'warn' }) }, namedMessagesOnly()],
        },
        globPatterns: ['**/*.{js,css,html,wasm,woff2,svg,png}'],
        globIgnores: ['screenshots/*', 'assets/receipt-reader/**'],
        maximumFileSizeToCacheInBytes: 4 * 2 ** 20,
      },
      manifest,
    }),
  ],
});
