import { facilityLimits, type Organisation, organisation } from '@kith/shared/facilities/entities';
import type { Placed } from '@kith/shared/facilities/tree';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { validate } from '@kith/shared/model/validate';
import { type ReactNode, useState } from 'react';
import { newId } from '../../../device/save.ts';
import { api } from '../../../device/session.ts';
import { SelectField, TextField } from '../../../ui/field.tsx';
import { useSubmission } from '../../../ui/form.tsx';
import { CommonRecordSheet } from '../common-record-sheet.tsx';
import { treeOptions } from './tree-options.ts';

interface Props {
  stored?: Organisation;
  tree: Placed[];
  onClose(): void;
}

const refusals = {
  organisationNameTaken: 'name',
  organisationGone: 'parentId',
  organisationCycle: 'parentId',
  organisationTooDeep: 'parentId',
};

export function OrganisationSheet({ stored, tree, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState<Organisation>(() => stored ?? { id: newId(), parentId: null, name: '' });
  const submission = useSubmission();
  const parents = tree.filter(
    (placed) => ![...placed.above, placed.organisation].some(({ id }) => id === typed.id),
  );
  return (
    <CommonRecordSheet
      {...{ stored, refusals, submission, onClose }}
      title={stored ? t('facilities.editNamed', { name: stored.name }) : t('facilities.addOrganisation')}
      check={() => validate(organisation.schema, typed)}
      procedures={api.manage.organisations}
      deletedText={t('facilities.organisationDeleted')}
    >
      <TextField
        label={t('facilities.name')}
        limit={textLimits.line}
        value={typed.name}
        problem={submission.problem('name')}
        onChange={(name) => setTyped({ ...typed, name })}
      />
      <SelectField
        label={t('facilities.parent')}
        hint={t('facilities.parentHint', { max: facilityLimits.depth })}
        options={[{ value: '', label: t('facilities.noParent') }, ...treeOptions(parents)]}
        value={typed.parentId ?? ''}
        problem={submission.problem('parentId')}
        onChange={(id) => setTyped({ ...typed, parentId: id || null })}
      />
    </CommonRecordSheet>
  );
}
