import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { type FacilityRequest, requestKinds, requestStatuses } from '@kith/shared/requests/entities';
import { mayBeAssigned } from '@kith/shared/requests/rules';
import type { ReactNode } from 'react';
import { ChooseOne } from '../../ui/choices.tsx';
import { SelectField, TextArea, TextField } from '../../ui/field.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import { FacilityField } from '../facilities/facility-field.tsx';
import { useFacilities } from '../facilities/use-facilities.ts';
import type { FormProps } from '../feature.ts';
import { usePerson } from '../people/use-people.ts';

export function RequestForm(props: FormProps<FacilityRequest>): ReactNode {
  const { initial } = props;
  const { kind = 'referral', title = '', details = '', status = 'open', assigneeId = null } = initial;
  const form = useEntryForm(props, {
    kind,
    facilityId: initial.facilityId,
    title,
    details,
    status,
    assigneeId,
  });
  const { values, field, set } = form;
  const team = usePerson(props.personId)?.team.filter(mayBeAssigned) ?? [];
  const assignees = [
    { value: '', label: t('request.nobody') },
    ...team.map(({ userId, name }) => ({ value: userId, label: name })),
  ];
  if (values.assigneeId && !team.some(({ userId }) => userId === values.assigneeId))
    assignees.push({ value: values.assigneeId, label: t('request.formerAssignee') });
  const nowhere = useFacilities()?.every(({ closed }) => closed) && !values.facilityId;
  return (
    <EntryForm form={form}>
      <ChooseOne
        label={t('request.kind')}
        options={requestKinds.map((value) => ({ value, label: t(`requestKind.${value}`) }))}
        {...field('kind')}
      />
      <TextField
        label={t('request.what')}
        hint={t(`request.whatHint.${values.kind}`)}
        limit={textLimits.line}
        {...field('title')}
      />
      <div className="stack tight">
        <FacilityField
          value={values.facilityId ?? null}
          problem={field('facilityId').problem}
          onChange={(id) => set({ facilityId: id ?? undefined })}
        />
        <p className="muted small">{t(nowhere ? 'request.noFacilities' : 'request.staysInTeam')}</p>
      </div>
      <TextArea label={t('request.details')} limit={textLimits.long} {...field('details')} />
      <SelectField
        label={t('request.assignee')}
        options={assignees}
        value={values.assigneeId ?? ''}
        onChange={(id) => set({ assigneeId: id || null })}
      />
      {initial.id && (
        <ChooseOne
          label={t('request.status')}
          options={requestStatuses.map((value) => ({ value, label: t(`requestStatus.${value}`) }))}
          {...field('status')}
        />
      )}
      {props.children}
    </EntryForm>
  );
}
