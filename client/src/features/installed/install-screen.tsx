import { t } from '@kith/shared/messages/translate';
import { CircleCheck, CloudUpload, Share, Smartphone, SquarePlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { device } from '../../device/device.ts';
import { useStore } from '../../device/store.ts';
import { Button } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { Tile } from '../../ui/list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { install } from './install-banner.tsx';
import { installWay } from './install-state.ts';

const iosSteps = [
  { text: 'install.ios.share', icon: Share },
  { text: 'install.ios.add', icon: SquarePlus },
  { text: 'install.ios.open', icon: Smartphone },
] as const;

/** iOS gives an installed app storage of its own, so the outbox does not go with it. */
function IosSteps(): ReactNode {
  const { waiting, refused } = useStore(device().counts);
  return (
    <>
      {waiting + refused > 0 && (
        <Notice tone="caution" icon={CloudUpload}>
          {t('install.ios.unsent')}
        </Notice>
      )}
      <ol className="card stack">
        {iosSteps.map(({ text, icon }) => (
          <li key={text} className="beside">
            <Tile icon={icon} />
            {t(text)}
          </li>
        ))}
      </ol>
    </>
  );
}

export function InstallScreen(): ReactNode {
  const way = useStore(installWay);
  return (
    <Page title={t('install.title')} back="/more">
      {way === 'installed' ? (
        <EmptyState icon={CircleCheck} title={t('install.done')} text={t('install.doneText')} />
      ) : (
        <p>{t('install.why')}</p>
      )}
      {way === 'ios' && <IosSteps />}
      {way === 'menu' && <p className="card">{t('install.menu')}</p>}
      {typeof way === 'object' && (
        <Button kind="primary" onClick={install}>
          {t('install.action')}
        </Button>
      )}
    </Page>
  );
}
