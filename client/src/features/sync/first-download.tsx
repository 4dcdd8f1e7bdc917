import { t } from '@kith/shared/messages/translate';
import { CloudDownload } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Position } from '../../replica/download.ts';
import { Notice } from '../../ui/notice.tsx';

/** Says what a device that is downloading still lacks: anything at all, or only the older history. The count is not announced, since it keeps changing. */
export function FirstDownload({ position }: { position: Position | undefined }): ReactNode {
  if (!position?.today?.whole) {
    return (
      <Notice tone="caution" icon={CloudDownload}>
        <p>
          <span role="status">{t('sync.incomplete')}</span>{' '}
          {t('sync.downloadedSoFar', { count: position?.rows ?? 0 })}
        </p>
      </Notice>
    );
  }
  const { total } = position.today;
  const done = Math.min(position.rows, total);
  return (
    <Notice tone="accent" icon={CloudDownload}>
      <p role="status">{t('sync.historyComing')}</p>
      <label className="small">
        {t('sync.historyProgress', { done, total })}
        <progress value={done} max={total} />
      </label>
    </Notice>
  );
}
