import { t } from '@kith/shared/messages/translate';
import { CloudUpload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../ui/button.tsx';
import { type Attempt, useSubmission } from '../../ui/form.tsx';
import { Problem } from '../../ui/problem.tsx';
import { toast } from '../../ui/toast.tsx';
import { sendReport } from './send-report.ts';
import { useDrive } from './use-drive.ts';

interface Props {
  personId: string;
  makeFile(): Promise<File>;
}

function Upload({ personId, makeFile }: Props): ReactNode {
  const { value, reload } = useDrive(personId);
  const { busy, failure, run } = useSubmission();

  async function upload(): Promise<Attempt> {
    const file = await makeFile().catch(() => undefined);
    if (!file) return { ok: false, failure: t('drive.notMade') };
    const sent = await sendReport(personId, file);
    void reload();
    if (sent.ok) toast(t(sent.replaced ? 'drive.replaced' : 'drive.uploaded'));
    return sent;
  }

  return (
    <>
      {value?.state === 'connected' && (
        <Button icon={CloudUpload} disabled={busy} onClick={() => run(upload)}>
          {t(busy ? 'drive.uploading' : 'drive.upload')}
        </Button>
      )}
      <Problem text={failure} />
    </>
  );
}

/** A button, where the person has a Drive that works. `DriveStatus` says why there is none. */
export function DriveUpload(props: Props): ReactNode {
  return <Upload key={props.personId} {...props} />;
}
