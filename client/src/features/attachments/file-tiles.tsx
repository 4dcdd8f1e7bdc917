import type { Attachment } from '@kith/shared/attachments/entities';
import { removeAttachment, restoreAttachment } from '@kith/shared/attachments/mutations';
import { isOwnUnarrived } from '@kith/shared/attachments/rules';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { CircleAlert, CloudUpload, Hourglass, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { heldFiles } from '../../device/held-files.ts';
import { call, saveOrSay } from '../../device/save.ts';
import { useStore } from '../../device/store.ts';
import { type HeldFile, isUnsent } from '../../files/database.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { formatMoment } from '../../ui/format.ts';
import { Sheet } from '../../ui/sheet.tsx';
import { toast } from '../../ui/toast.tsx';
import { useNow } from '../../ui/use-now.ts';
import type { CaredFor } from '../people/use-people.ts';
import { FileView } from './file-view.tsx';
import { Thumbnail } from './thumbnail.tsx';
import { UnsentSheet } from './unsent-sheet.tsx';
import { sizeText } from './words.ts';

interface Props {
  file: Attachment;
  person: CaredFor;
}

export const restoreFile = ({ id, personId }: Attachment): Promise<boolean> =>
  saveOrSay(call(restoreAttachment, { id, personId }));

export function useMayCorrect({ file, person }: Props): boolean {
  return can(person.seat, 'correctEntry', { record: file, now: new Date(useNow()).toISOString() });
}

/** For a file that the server does not have: `unsent` is given on the device that does. */
export function FileBadge({ unsent }: { unsent: HeldFile | undefined }): ReactNode {
  if (unsent?.state === 'refused')
    return (
      <Badge tone="warning" icon={CircleAlert}>
        {t('attachment.notSent')}
      </Badge>
    );
  return (
    <Badge tone="neutral" icon={unsent ? CloudUpload : Hourglass}>
      {t(unsent ? 'sync.unsent' : 'attachment.onItsWay')}
    </Badge>
  );
}

function FileSheet({ file, person, onClose }: Props & { onClose(): void }): ReactNode {
  const { id, personId, name, size, recordedByName, savedAt } = file;
  const mayCorrect = useMayCorrect({ file, person });
  async function remove(): Promise<void> {
    if (!(await saveOrSay(call(removeAttachment, { id, personId })))) return;
    toast(
      t('attachment.removedToast'),
      mayCorrect ? { label: t('action.undo'), run: () => restoreFile(file) } : undefined,
    );
  }
  return (
    <Sheet title={name} colour={person.colour} onClose={onClose} light>
      <FileView
        file={file}
        about={
          <p className="muted small">
            {t('attachment.addedBy', { name: recordedByName, when: formatMoment(savedAt) })} ·{' '}
            {sizeText(size)}
          </p>
        }
        actions={
          (mayCorrect || isOwnUnarrived(file, person.seat.userId)) && (
            <Button icon={Trash2} onClick={remove}>
              {t('attachment.remove')}
            </Button>
          )
        }
      />
    </Sheet>
  );
}

function FileTile({ file, person }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const held = useStore(heldFiles).find(({ id }) => id === file.id);
  const unsent = held && isUnsent(held) ? held : undefined;
  const close = (): void => setOpen(false);
  return (
    <li>
      <button type="button" className="file-tile" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <Thumbnail file={file} />
        <bdi className="file-name small">{file.name}</bdi>
        {!file.arrivedAt && <FileBadge unsent={unsent} />}
      </button>
      {open && unsent && <UnsentSheet file={unsent} onClose={close} />}
      {open && !unsent && <FileSheet file={file} person={person} onClose={close} />}
    </li>
  );
}

/** `files` is as a query gives them, newest first. */
export function FileTiles({ files, person }: { files: Attachment[]; person: CaredFor }): ReactNode {
  const shown = files.filter(({ removedAt }) => !removedAt).reverse();
  return (
    shown.length > 0 && (
      <ul className="file-tiles">
        {shown.map((file) => (
          <FileTile key={file.id} file={file} person={person} />
        ))}
      </ul>
    )
  );
}
