import type { AttachmentArgs } from '@kith/shared/attachments/entities';
import { photoType } from '@kith/shared/attachments/file-types';
import { t } from '@kith/shared/messages/translate';
import { Download, Info } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { usePart } from './use-part.ts';

interface Props {
  file: AttachmentArgs & { arrivedAt?: string | null; recordedByName?: string };
  /** What is to be said about it, and what else can be done with it. */
  about: ReactNode;
  actions: ReactNode;
}

export function Photo({ address, name }: { address: string; name: string }): ReactNode {
  const [enlarged, setEnlarged] = useState(false);
  return (
    <div className="photo" data-enlarged={enlarged}>
      <button
        type="button"
        aria-pressed={enlarged}
        title={t('attachment.enlarge')}
        onClick={() => setEnlarged(!enlarged)}
      >
        <img src={address} alt={name} />
      </button>
    </div>
  );
}

function Attempted({ file, about, actions, onRetry }: Props & { onRetry(): void }): ReactNode {
  const loaded = usePart(file, 'file', Boolean(file.arrivedAt));
  const address = loaded && 'address' in loaded ? loaded.address : undefined;
  const missing = loaded && 'missing' in loaded ? loaded.missing : undefined;
  return (
    <>
      {!loaded && (
        <label className="small muted" role="status">
          {t('attachment.loading')}
          <progress />
        </label>
      )}
      {address && file.type === photoType && <Photo address={address} name={file.name} />}
      {missing && (
        <Notice tone="neutral" icon={Info} role="status">
          {missing === 'onItsWay'
            ? t('attachment.onItsWayText', { name: file.recordedByName ?? '' })
            : t(`attachment.${missing}`)}
        </Notice>
      )}
      {about}
      <div className="actions">
        {address && (
          <a className="button" data-kind="primary" href={address} download={file.name}>
            <Download size={20} />
            {t('attachment.download')}
          </a>
        )}
        {missing === 'unreachable' && <Button onClick={onRetry}>{t('sync.retry')}</Button>}
        {actions}
      </div>
    </>
  );
}

/** A photo is shown. A document is only ever saved, for the device's own reader to open. */
export function FileView(props: Props): ReactNode {
  const [attempt, setAttempt] = useState(0);
  return <Attempted key={attempt} {...props} onRetry={() => setAttempt(attempt + 1)} />;
}
