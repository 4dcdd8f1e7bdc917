import { attachment } from '@kith/shared/attachments/entities';
import { removeAttachment } from '@kith/shared/attachments/mutations';
import { t } from '@kith/shared/messages/translate';
import { Info } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import { useStore } from '../../device/store.ts';
import { useRecord } from '../../device/use-records.ts';
import type { HeldFile } from '../../files/database.ts';
import { waitIn } from '../../files/waits.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Confirm, Sheet } from '../../ui/sheet.tsx';
import { toast } from '../../ui/toast.tsx';
import { FileView } from './file-view.tsx';
import { retry, sendNow, shelf, underWay } from './sending.ts';
import { standingText } from './words.ts';

export function Standing({ file }: { file: HeldFile }): ReactNode {
  const sending = useStore(underWay);
  return standingText(file, sending?.id === file.id ? sending.received : undefined);
}

export function UnsentSheet({ file, onClose }: { file: HeldFile; onClose(): void }): ReactNode {
  const { id, personId, name, state, reason } = file;
  const announced = useRecord(attachment, id);
  const [asking, setAsking] = useState(false);

  /** The team must not go on waiting for it. */
  async function discard(): Promise<void> {
    if (announced && !(await saveOrSay(call(removeAttachment, { id, personId })))) return;
    await shelf()
      .update(() => null, id)
      .catch(() => toast(t('failure.unexpected')));
  }

  if (asking)
    return (
      <Confirm
        title={t('attachment.discardTitle')}
        text={t('sync.discardText')}
        action={t('action.discard')}
        onConfirm={discard}
        onClose={onClose}
      />
    );
  return (
    <Sheet title={name} onClose={onClose} light>
      <FileView
        file={file}
        about={
          <Notice tone={state === 'refused' ? 'warning' : 'neutral'} icon={Info}>
            <Standing file={file} />
          </Notice>
        }
        actions={
          <>
            {state === 'refused' && <Button onClick={() => retry(id)}>{t('sync.retry')}</Button>}
            {waitIn(reason?.code) && <Button onClick={sendNow}>{t('attachment.sendNow')}</Button>}
            <Button onClick={() => setAsking(true)}>{t('action.discard')}</Button>
          </>
        }
      />
    </Sheet>
  );
}
