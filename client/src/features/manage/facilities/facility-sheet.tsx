import { type Facility, facility } from '@kith/shared/facilities/entities';
import type { Placed } from '@kith/shared/facilities/tree';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { validate } from '@kith/shared/model/validate';
import { type ReactNode, useState } from 'react';
import { newId } from '../../../device/save.ts';
import { api } from '../../../device/session.ts';
import { Checkbox } from '../../../ui/choices.tsx';
import { SelectField, TextField } from '../../../ui/field.tsx';
import { useSubmission } from '../../../ui/form.tsx';
import { zoneOptions } from '../../people/profile-form.tsx';
import { CommonRecordSheet } from '../common-record-sheet.tsx';
import { treeOptions } from './tree-options.ts';

interface Props {
  stored?: Facility;
  tree: Placed[];
  onClose(): void;
}

const blank = ([first]: Placed[]): Facility => ({
  id: newId(),
  organisationId: first?.organisation.id ?? '',
  name: '',
  timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
  address: '',
  phone: '',
  closed: false,
});

export function FacilitySheet({ stored, tree, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState(() => stored ?? blank(tree));
  const submission = useSubmission();
  const field = (name: Exclude<keyof Facility, 'id' | 'closed'>) => ({
    value: typed[name],
    problem: submission.problem(name),
    onChange: (value: string) => setTyped({ ...typed, [name]: value }),
  });
  return (
    <CommonRecordSheet
      {...{ stored, submission, onClose }}
      title={stored ? t('facilities.editNamed', { name: stored.name }) : t('facilities.add')}
      check={() => validate(facility.schema, typed)}
      procedures={api.manage.facilities}
      refusals={{ facilityNameTaken: 'name', organisationGone: 'organisationId' }}
      deletedText={t('facilities.deleted')}
    >
      <TextField label={t('facilities.name')} limit={textLimits.line} {...field('name')} />
      <SelectField
        label={t('facilities.organisation')}
        options={treeOptions(tree)}
        {...field('organisationId')}
      />
      <SelectField
        label={t('facilities.timeZone')}
        options={zoneOptions(typed.timeZone)}
        {...field('timeZone')}
      />
      <TextField label={t('facilities.address')} limit={textLimits.line} {...field('address')} />
      <TextField label={t('facilities.phone')} type="tel" {...field('phone')} />
      {stored && (
        <div className="explained">
          <Checkbox
            label={t('facilities.isClosed')}
            checked={typed.closed}
            onChange={(closed) => setTyped({ ...typed, closed })}
          />
          <p className="muted small">{t('facilities.closedText')}</p>
        </div>
      )}
    </CommonRecordSheet>
  );
}
