import { t } from '@kith/shared/messages/translate';
import type { Editor } from '@kith/shared/model/edit-mutations';
import type { Row } from '@kith/shared/model/entity';
import { pick, type Values } from '@kith/shared/model/merge';
import { call, saveOrSay } from '../../device/save.ts';
import { toast } from '../../ui/toast.tsx';

/** An edit that is one tap, such as a change of status. */
export async function changeWithUndo<R extends Row & { personId: string }>(
  { edit }: Editor<R>,
  record: R,
  changes: Partial<NoInfer<R>> & Values,
  done: string,
): Promise<void> {
  const ids = { id: record.id, personId: record.personId };
  const base = pick(record, Object.keys(changes));
  if (!(await saveOrSay(call(edit, { ...ids, changes, base })))) return;
  const undo = (): unknown => saveOrSay(call(edit, { ...ids, changes: base, base: changes }));
  toast(done, { label: t('action.undo'), run: undo });
}
