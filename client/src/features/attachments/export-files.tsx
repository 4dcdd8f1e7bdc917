import { attachment } from '@kith/shared/attachments/entities';
import { exportPath } from '@kith/shared/attachments/paths';
import { t } from '@kith/shared/messages/translate';
import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../device/session.ts';
import { useRecords } from '../../device/use-records.ts';
import { attemptCall } from '../../network/attempt.ts';
import { Button } from '../../ui/button.tsx';
import { useSubmission } from '../../ui/form.tsx';
import { Failures } from './attach-control.tsx';
import { sizeText } from './words.ts';

/** The browser streams each zip file to its disk, so none passes through the page. */
export function ExportFiles({ personId }: { personId: string }): ReactNode {
  const any = useRecords(attachment, { where: { personId, removedAt: null }, limit: 1 });
  const [sizes, setSizes] = useState<number[]>();
  const { run, failure } = useSubmission();
  if (!any?.length) return null;

  const ask = (then?: () => void): Promise<void> =>
    run(() =>
      attemptCall(async () => {
        setSizes(await api.attachments.exportParts.mutate({ personId }));
        then?.();
      }),
    );
  /** The sign-in may no longer be fresh by the time that a later part is wanted. */
  const download = (part: number): Promise<void> =>
    ask(() =>
      Object.assign(document.createElement('a'), {
        href: `${exportPath}?personId=${personId}&part=${part}`,
        download: '',
      }).click(),
    );

  return (
    <div className="stack tight">
      <p className="muted small">
        {t(sizes?.length === 0 ? 'attachment.exportNone' : 'attachment.exportText')}
      </p>
      <Failures failures={failure ? [failure] : []} />
      {!sizes && <Button onClick={() => ask()}>{t('attachment.export')}</Button>}
      {[...(sizes ?? []).entries()].map(([place, size]) => (
        <Button key={place} icon={Download} onClick={() => download(place + 1)}>
          {sizes?.length === 1
            ? t('attachment.exportAll')
            : t('attachment.exportPart', { part: place + 1, parts: sizes?.length ?? 0 })}
          {' · '}
          {sizeText(size)}
        </Button>
      ))}
    </div>
  );
}
