import { t } from '@kith/shared/messages/translate';
import { clockToleranceMs } from '@kith/shared/model/arrival';
import { ClockAlert, HardDrive, KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { device } from '../device/device.ts';
import { useStore } from '../device/store.ts';
import { usePeople } from '../features/people/use-people.ts';
import { FirstDownload } from '../features/sync/first-download.tsx';
import { LinkButton } from '../ui/button.tsx';
import { formatSpan } from '../ui/format.ts';
import { Notice } from '../ui/notice.tsx';
import { onUse } from '../ui/on-use.tsx';
import { updateIsReady } from './start-service-worker.ts';

const UpdateOffer = onUse(async () => (await import('./update-offer.tsx')).UpdateOffer);

/** What is wrong with this device, on every screen. */
export function Banners(): ReactNode {
  const lapsed = useStore(device().signInLapsed);
  const aheadMs = useStore(device().clockAheadMs);
  const replica = useStore(device().replica);
  const people = usePeople() ?? [];
  const update = useStore(updateIsReady);
  return (
    <>
      {lapsed && (
        <Notice tone="caution" icon={KeyRound}>
          <p>{t('sync.lapsed')}</p>
          <div>
            <LinkButton to="/sign-in">{t('signIn.again')}</LinkButton>
          </div>
        </Notice>
      )}
      {Math.abs(aheadMs) > clockToleranceMs && (
        <Notice tone="caution" icon={ClockAlert}>
          {t(aheadMs > 0 ? 'sync.clockAhead' : 'sync.clockBehind', { span: formatSpan(aheadMs) })}
        </Notice>
      )}
      {replica && replica.position?.phase !== 'live' && people.length > 0 && (
        <FirstDownload position={replica.position} />
      )}
      {replica?.storageFailing && (
        <Notice tone="warning" icon={HardDrive}>
          {t('sync.storageFailing')}
        </Notice>
      )}
      {update && <UpdateOffer />}
    </>
  );
}
