import { photoType } from '@kith/shared/attachments/file-types';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { message } from '@kith/shared/thread/entities';
import { sendMessage } from '@kith/shared/thread/mutations';
import type { ReactNode } from 'react';
import { call, newId, save } from '../../device/save.ts';
import { useKept } from '../../device/use-kept.ts';
import { Button } from '../../ui/button.tsx';
import { TextArea } from '../../ui/field.tsx';
import { type Attempt, Form, useSubmission } from '../../ui/form.tsx';
import { listOf } from '../../ui/format.ts';
import { AttachControl } from '../attachments/attach-control.tsx';
import { DraftList, useDraftFiles } from '../attachments/draft-files.tsx';
import { addToDraft, attachDraft } from '../attachments/queue-file.ts';

export function Composer({ personId }: { personId: string }): ReactNode {
  const draft = `message.${personId}`;
  const [typed = '', keep] = useKept<string>(`draft.${draft}`);
  const files = useDraftFiles(draft);
  const submission = useSubmission();
  // A notification and the timeline need words, so a file that is sent alone is named.
  const text = typed.trim()
    ? typed
    : listOf(files.map(({ type, name }) => (type === photoType ? t('attachment.photo') : name)));

  async function send(): Promise<Attempt> {
    const id = newId();
    const attempt = await save(call(sendMessage, { id, personId, text }));
    if (!attempt.ok) return attempt;
    keep(undefined);
    return attachDraft(draft, { personId, entity: message.name, recordId: id });
  }
  return (
    <div className="composer">
      <Form
        submission={submission}
        onSubmit={send}
        actions={
          <Button kind="primary" type="submit" disabled={!text}>
            {t('thread.send')}
          </Button>
        }
      >
        <DraftList files={files} />
        <AttachControl compact onFile={(file) => addToDraft(file, draft, personId)} />
        <TextArea
          label={t('thread.message')}
          hideLabel
          placeholder={t('thread.placeholder')}
          rows={1}
          limit={textLimits.long}
          value={typed}
          onChange={keep}
          problem={submission.problem('text')}
        />
      </Form>
    </div>
  );
}
