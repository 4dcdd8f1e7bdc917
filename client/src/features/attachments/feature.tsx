import type { ReactNode } from 'react';
import { heldFiles } from '../../device/held-files.ts';
import { useStoreIs } from '../../device/store.ts';
import { onUse } from '../../ui/on-use.tsx';
import type { Feature } from '../feature.ts';

const Keeper = onUse(async () => (await import('./keeper.tsx')).Keeper);

/** A device that holds no file loads nothing to look after them. */
const AnyFiles = (): ReactNode => useStoreIs(heldFiles, (files) => files.length > 0) && <Keeper />;

export const attachments: Feature = { banners: [AnyFiles] };
