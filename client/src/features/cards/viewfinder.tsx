import { t } from '@kith/shared/messages/translate';
import { CameraOff } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useCamera } from './use-camera.ts';

export function Viewfinder({
  onCodes,
  onRetry,
}: {
  onCodes(texts: string[]): void;
  onRetry(): void;
}): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const camera = useCamera(video, onCodes);
  const working = camera === 'starting' || camera === 'looking';
  return (
    <div className="stack tight">
      <div className="viewfinder" hidden={!working}>
        <video ref={video} muted playsInline aria-label={t('cardScan.picture')} />
      </div>
      {working ? (
        <p className="muted viewfinder-state" role="status">
          {t(`cardScan.${camera}`)}
        </p>
      ) : (
        <Notice tone="neutral" icon={CameraOff} role="status">
          <p>{t(`cardScan.${camera}`)}</p>
          {camera !== 'absent' && (
            <div>
              <Button onClick={onRetry}>{t('cardScan.retry')}</Button>
            </div>
          )}
        </Notice>
      )}
    </div>
  );
}
