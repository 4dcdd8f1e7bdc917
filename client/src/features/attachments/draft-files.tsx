import { t } from '@kith/shared/messages/translate';
import type { RecordArgs } from '@kith/shared/model/edit-mutations';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { heldFiles } from '../../device/held-files.ts';
import { useStore } from '../../device/store.ts';
import type { HeldFile } from '../../files/database.ts';
import { IconButton } from '../../ui/button.tsx';
import { List, Row } from '../../ui/list.tsx';
import { toast } from '../../ui/toast.tsx';
import { AttachControl } from './attach-control.tsx';
import { addToDraft, attachDraft } from './queue-file.ts';
import { shelf } from './sending.ts';
import { Thumbnail } from './thumbnail.tsx';
import { sizeText } from './words.ts';

export const useDraftFiles = (draft: string): HeldFile[] =>
  useStore(heldFiles).filter((file) => file.draft === draft);

export function DraftList({ files }: { files: HeldFile[] }): ReactNode {
  const takeOff = (id: string): Promise<void> =>
    shelf().update((file) => (file.state === 'draft' ? null : file), id);
  return (
    files.length > 0 && (
      <List>
        {files.map((file) => (
          <Row
            key={file.id}
            picture={<Thumbnail file={file} />}
            title={file.name}
            detail={sizeText(file.size)}
            after={
              <IconButton
                icon={X}
                label={t('attachment.takeOff', { name: file.name })}
                onClick={() => takeOff(file.id)}
              />
            }
          />
        ))}
      </List>
    )
  );
}

function Field({ draft, personId }: { draft: string; personId: string }): ReactNode {
  return (
    <fieldset>
      <legend>{t('attachment.title')}</legend>
      <div className="stack tight">
        <DraftList files={useDraftFiles(draft)} />
        <AttachControl onFile={(file) => addToDraft(file, draft, personId)} />
        <p className="muted small">{t('attachment.hint')}</p>
      </div>
    </fieldset>
  );
}

/** Says whether all were attached, and tells the user if not. */
async function attach(draft: string, entity: string, records: RecordArgs[]): Promise<boolean> {
  const [first, ...further] = records.map(({ id, personId }) => ({ personId, entity, recordId: id }));
  const attempt = first && (await attachDraft(draft, first, ...further));
  if (attempt && 'failure' in attempt) toast(attempt.failure);
  return attempt?.ok === true;
}

/** Given to `NewEntryScreen` by a kind whose form takes files. That is in the first script, and this is not. */
export const draftFiles = { Field, attach };
