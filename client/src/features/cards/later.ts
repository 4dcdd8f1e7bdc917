import { cardPath } from '@kith/shared/cards/code';
import { ScanLine } from 'lucide-react';
import { onUse } from '../../ui/on-use.tsx';
import type { Later } from '../feature.ts';
import { CardScreen } from './card-screen.tsx';
import { OpenedCard } from './opened-card.tsx';
import { ownCardPath, scanPath } from './paths.ts';

const ScanScreen = onUse(async () => (await import('./scan-screen.tsx')).ScanScreen);

export const cards: Later = {
  screens: [
    { path: ownCardPath, component: CardScreen, withoutHistory: true },
    { path: cardPath(':code'), component: OpenedCard, withoutHistory: true },
    { path: scanPath, component: ScanScreen, withoutHistory: true },
  ],
  more: [{ label: 'cardScan.title', icon: ScanLine, path: scanPath, group: 'field' }],
};
