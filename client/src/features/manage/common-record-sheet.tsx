import { t } from '@kith/shared/messages/translate';
import type { Validated } from '@kith/shared/model/validate';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { explainFailure } from '../../network/api.ts';
import { attemptCall } from '../../network/attempt.ts';
import { Button } from '../../ui/button.tsx';
import type { Attempt, Submission } from '../../ui/form.tsx';
import { FormSheet } from '../../ui/form-sheet.tsx';
import { toast } from '../../ui/toast.tsx';

interface Props<R> {
  title: string;
  /** Missing for a new one. */
  stored: R | undefined;
  check(): Validated<R>;
  procedures: {
    save: { mutate(record: R): Promise<void> };
    delete: { mutate(which: { id: string }): Promise<void> };
  };
  /** The field that each refusal is about. */
  refusals: Record<string, string>;
  deletedText: string;
  submission: Submission;
  onClose(): void;
  children: ReactNode;
}

/** Adds, changes or deletes a record that everyone syncs. A deletion is undone by saving it again. */
export function CommonRecordSheet<R extends { id: string }>(props: Props<R>): ReactNode {
  const { title, stored, check, procedures, refusals, deletedText, submission, onClose, children } = props;

  async function save(): Promise<Attempt> {
    const checked = check();
    if (!checked.ok) return checked;
    const attempt = await attemptCall(() => procedures.save.mutate(checked.value), refusals);
    if (attempt.ok) onClose();
    return attempt;
  }
  async function remove(record: R): Promise<void> {
    await procedures.delete.mutate({ id: record.id });
    const undo = (): Promise<void> =>
      procedures.save.mutate(record).catch((error: unknown) => toast(explainFailure(error)));
    toast(deletedText, { label: t('action.undo'), run: undo });
    onClose();
  }

  const deleteButton = stored && (
    <Button icon={Trash2} onClick={() => submission.run(() => attemptCall(() => remove(stored)))}>
      {t('action.delete')}
    </Button>
  );
  return (
    <FormSheet
      {...{ title, submission, onClose }}
      action={t('action.save')}
      other={deleteButton}
      onSubmit={save}
    >
      {children}
    </FormSheet>
  );
}
