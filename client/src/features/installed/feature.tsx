import type { ReactNode } from 'react';
import { useStore } from '../../device/store.ts';
import { onUse } from '../../ui/on-use.tsx';
import type { Feature } from '../feature.ts';
import { bannerIsDue, installWay } from './install-state.ts';

const Banner = onUse(async () => (await import('./install-banner.tsx')).InstallBanner);

function BannerWhenDue(): ReactNode {
  const way = useStore(installWay);
  return useStore(bannerIsDue) && way !== 'menu' && way !== 'installed' && <Banner />;
}

export const installed: Feature = { todayFirst: [BannerWhenDue] };
