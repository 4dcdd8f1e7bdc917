import { t } from '@kith/shared/messages/translate';
import { RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { device } from '../../device/device.ts';
import { useStore } from '../../device/store.ts';
import { Button } from '../../ui/button.tsx';
import { formatAge } from '../../ui/format.ts';
import { Tile } from '../../ui/list.tsx';
import { useNow } from '../../ui/use-now.ts';
import { fileSender } from '../attachments/sending.ts';
import { useSyncState } from './sync-chip.tsx';

export function StatusCard(): ReactNode {
  const { icon, text, tone } = useSyncState();
  const connection = useStore(device().connection);
  const position = useStore(device().replica)?.position;
  const progress = useStore(device().progress);
  const now = useNow();
  const lines = [
    connection && t(`connection.${connection}`),
    position && t('sync.lastContact', { age: formatAge(position.contactAt, now) }),
  ];
  return (
    <div className="card stack">
      <div className="beside" role="status">
        <Tile icon={icon} tone={tone} />
        <div>
          <strong>{text}</strong>
          <p className="muted small">{lines.filter(Boolean).join(' · ')}</p>
        </div>
      </div>
      {position && position.phase !== 'live' && (
        <p className="small">{t('sync.downloading', { count: position.rows })}</p>
      )}
      {progress && (
        <label className="small">
          {t('sync.sending', progress)}
          <progress value={progress.done} max={progress.total} />
        </label>
      )}
      <Button
        kind="primary"
        icon={RefreshCw}
        onClick={() =>
          device()
            .syncNow()
            .then(() => fileSender.send())
        }
      >
        {t('sync.now')}
      </Button>
    </div>
  );
}
