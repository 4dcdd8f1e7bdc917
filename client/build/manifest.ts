import { endings } from '@kith/shared/attachments/file-types';
import { sharePath } from '@kith/shared/attachments/paths';
import { t } from '@kith/shared/messages/translate';
import type { ManifestOptions } from 'vite-plugin-pwa';
import { shortcutPath, shortcuts } from '../src/features/installed/shortcuts.ts';

/** What can be attached, and what the import reads. Android goes by the types, and desktops by the endings. */
const shareable = [
  'image/*',
  ...Object.entries(endings).flatMap(([type, ending]) => [type, `.${ending}`]),
  ...['text/comma-separated-values', 'text/tab-separated-values', 'text/xml', 'application/vnd.ms-excel'],
  ...['application/json', 'application/xml', 'application/zip', 'application/gzip'],
  ...['.tsv', '.json', '.xml', '.zip', '.gz'],
];

const png = (src: string, width: number, height = width) => ({
  src: `${src}.png`,
  sizes: `${width}x${height}`,
  type: 'image/png',
});

/** In CSS pixels. `npm run screenshots` takes the pictures at these sizes. */
export const screenshotSizes = {
  narrow: { width: 390, height: 780, scale: 1.5 },
  wide: { width: 1_280, height: 800, scale: 1 },
};

function screenshot(form: keyof typeof screenshotSizes, name: string, label: string) {
  const { width, height, scale } = screenshotSizes[form];
  return { ...png(`/screenshots/${name}-${form}`, width * scale, height * scale), form_factor: form, label };
}

export const manifest: Partial<ManifestOptions> = {
  id: '/',
  name: t('app.name'),
  short_name: t('app.name'),
  description: t('app.tagline'),
  categories: ['health', 'medical'],
  display: 'standalone',
  background_color: '#faf7f2',
  theme_color: '#faf7f2',
  icons: [192, 512].flatMap((size) => [
    png(`/icons/icon-${size}`, size),
    { ...png(`/icons/maskable-${size}`, size), purpose: 'maskable' },
  ]),
  screenshots: (['narrow', 'wide'] as const).flatMap((form) => [
    screenshot(form, 'today', t('nav.today')),
    screenshot(form, 'pressure', t('bloodPressure.title')),
  ]),
  shortcuts: shortcuts.map(({ name, label }) => ({
    name: t(label),
    url: shortcutPath(name),
    icons: [png(`/icons/shortcut-${name}`, 192)],
  })),
  share_target: {
    action: sharePath,
    method: 'POST',
    enctype: 'multipart/form-data',
    params: { files: [{ name: 'files', accept: shareable }] },
  },
};
