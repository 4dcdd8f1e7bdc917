import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import type { Visit } from '@kith/shared/visits/entities';
import { visitEditor } from '@kith/shared/visits/mutations';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { leaveVisit } from '../../device/current-visit.ts';
import { call, save } from '../../device/save.ts';
import { useKept } from '../../device/use-kept.ts';
import { Button } from '../../ui/button.tsx';
import { TextArea } from '../../ui/field.tsx';
import { type Attempt, Form, useSubmission } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';

/** `base` is what the notes said when the typing began, so that a colleague's are never overwritten unseen. */
interface Draft {
  text: string;
  base: string;
}

/** Notes that are being typed stay on screen even if someone else closes the visit. */
export function NotesAndFinish({ visit }: { visit: Visit }): ReactNode {
  const { id, personId, notes, status } = visit;
  const [draft, keep] = useKept<Draft>(`draft.visitNotes.${personId}.${id}`);
  const submission = useSubmission();
  const open = status === 'inProgress';
  if (!open && !draft) return null;

  async function submit(finish: boolean): Promise<Attempt> {
    const changes = { ...(draft && { notes: draft.text }), ...(finish && { status: 'finished' }) };
    const base = { ...(draft && { notes: draft.base }), ...(finish && { status }) };
    const attempt = await save(call(visitEditor.edit, { id, personId, changes, base }));
    if (!attempt.ok) return attempt;
    keep(undefined);
    if (finish) leaveVisit(visit);
    toast(t(finish ? 'visit.finishedToast' : 'visit.notesSaved'));
    return attempt;
  }
  function type(text: string): void {
    const base = draft?.base ?? notes;
    keep(text === base ? undefined : { text, base });
  }

  const actions = (
    <>
      {draft && <Button type="submit">{t('visit.saveNotes')}</Button>}
      {open && (
        <Button kind="primary" icon={Check} onClick={() => submission.run(() => submit(true))}>
          {t('visit.finish')}
        </Button>
      )}
    </>
  );
  return (
    <Form submission={submission} onSubmit={() => submit(false)} actions={actions}>
      <TextArea
        label={t('visit.notes')}
        hint={t(draft ? 'visit.notesUnsaved' : 'visit.notesHint')}
        limit={textLimits.long}
        value={draft?.text ?? notes}
        problem={submission.problem('notes')}
        onChange={type}
      />
    </Form>
  );
}
