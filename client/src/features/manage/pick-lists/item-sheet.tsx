import type { ChartKind } from '@kith/shared/chart/entities';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { validate } from '@kith/shared/model/validate';
import { type PickListItem, pickListItem, pickListLimits } from '@kith/shared/pick-lists/entities';
import { labelOf } from '@kith/shared/pick-lists/search';
import { type ReactNode, useState } from 'react';
import { newId } from '../../../device/save.ts';
import { api } from '../../../device/session.ts';
import { TextField } from '../../../ui/field.tsx';
import { useSubmission } from '../../../ui/form.tsx';
import { CommonRecordSheet } from '../common-record-sheet.tsx';

interface Props {
  list: ChartKind;
  stored?: PickListItem;
  onClose(): void;
}

export function ItemSheet({ list, stored, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState<PickListItem>(
    () => stored ?? { id: newId(), list, label: '', system: '', code: '', starter: null },
  );
  const submission = useSubmission();
  const field = (name: 'system' | 'code') => ({
    label: t(`pickLists.${name}`),
    limit: pickListLimits.codeLength,
    value: typed[name],
    problem: submission.problem(name),
    onChange: (value: string) => setTyped({ ...typed, [name]: value }),
  });
  return (
    <CommonRecordSheet
      {...{ stored, submission, onClose }}
      title={stored ? t('pickLists.editNamed', { name: labelOf(stored) }) : t('pickLists.new')}
      check={() => validate(pickListItem.schema, typed)}
      procedures={api.manage.pickLists}
      refusals={{ itemLabelTaken: 'label', itemCodeTaken: 'code' }}
      deletedText={t('pickLists.deleted')}
    >
      <TextField
        label={t('pickLists.label')}
        limit={textLimits.line}
        value={labelOf(typed)}
        problem={submission.problem('label')}
        onChange={(label) => setTyped({ ...typed, label, starter: null })}
      />
      <TextField hint={t('pickLists.systemHint')} {...field('system')} />
      <TextField {...field('code')} />
    </CommonRecordSheet>
  );
}
