import { t } from '@kith/shared/messages/translate';
import { Smartphone } from 'lucide-react';
import type { ReactNode } from 'react';
import { writeLocal } from '../../device/local.ts';
import { useStore } from '../../device/store.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { bannerIsDue, installWay } from './install-state.ts';

export const installPath = '/install';

function decline(): void {
  writeLocal('installBanner', 'declined');
  bannerIsDue.set(false);
  toast(t('install.declined'));
}

/** The browser's prompt can be shown only once. */
export async function install(): Promise<void> {
  const way = installWay.get();
  if (typeof way === 'string') return;
  const answer = await way.prompt().catch(() => undefined);
  installWay.set(answer?.outcome === 'accepted' ? 'installed' : 'menu');
  if (answer?.outcome === 'dismissed') decline();
}

export function InstallBanner(): ReactNode {
  return (
    <Notice tone="accent" icon={Smartphone} title={t('install.title')}>
      <p className="small">{t('install.why')}</p>
      <div className="inline">
        {useStore(installWay) === 'ios' ? (
          <LinkButton kind="primary" to={installPath}>
            {t('install.showHow')}
          </LinkButton>
        ) : (
          <Button kind="primary" onClick={install}>
            {t('install.action')}
          </Button>
        )}
        <Button kind="quiet" onClick={decline}>
          {t('install.decline')}
        </Button>
      </div>
    </Notice>
  );
}
