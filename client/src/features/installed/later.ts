import { Smartphone } from 'lucide-react';
import type { Later } from '../feature.ts';
import { installPath } from './install-banner.tsx';
import { InstallScreen } from './install-screen.tsx';
import { ShortcutScreen } from './shortcut-screen.tsx';
import { shortcutPath } from './shortcuts.ts';

export const installed: Later = {
  screens: [
    { path: installPath, component: InstallScreen, withoutHistory: true },
    { path: shortcutPath(':name'), component: ShortcutScreen, withoutHistory: true },
  ],
  more: [{ label: 'install.title', icon: Smartphone, path: installPath, group: 'settings' }],
};
