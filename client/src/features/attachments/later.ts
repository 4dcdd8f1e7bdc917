import { sharePath } from '@kith/shared/attachments/paths';
import { onUse } from '../../ui/on-use.tsx';
import type { Later } from '../feature.ts';

export const attachments: Later = {
  screens: [
    { path: sharePath, component: onUse(async () => (await import('./share-screen.tsx')).ShareScreen) },
  ],
};
