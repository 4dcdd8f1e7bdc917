import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { type Visit, visitStatuses } from '@kith/shared/visits/entities';
import type { ReactNode } from 'react';
import { ChooseOne } from '../../ui/choices.tsx';
import { TextArea } from '../../ui/field.tsx';
import { pastTimeProblems, TimeField } from '../../ui/time-field.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import { FacilityField } from '../facilities/facility-field.tsx';
import { useFacilities } from '../facilities/use-facilities.ts';
import type { FormProps } from '../feature.ts';

export function VisitForm(props: FormProps<Visit>): ReactNode {
  const { initial } = props;
  const form = useEntryForm(props, {
    notes: initial.notes ?? '',
    status: initial.status ?? 'inProgress',
    facilityId: initial.facilityId ?? null,
    startedAt: initial.startedAt ?? new Date().toISOString(),
  });
  const { startedAt, facilityId } = form.values;
  const anyFacility = useFacilities()?.some(({ closed }) => !closed);
  return (
    <EntryForm
      form={form}
      problems={() => (startedAt === initial.startedAt ? [] : pastTimeProblems('startedAt', startedAt))}
    >
      {initial.status && (
        <ChooseOne
          label={t('visit.state')}
          options={visitStatuses.map((value) => ({ value, label: t(`visit.status.${value}`) }))}
          {...form.field('status')}
        />
      )}
      {(anyFacility || facilityId) && <FacilityField optional {...form.field('facilityId')} />}
      <TimeField label={t('visit.startedAt')} {...form.field('startedAt')} />
      <TextArea
        label={t('visit.notes')}
        hint={t('visit.notesHint')}
        limit={textLimits.long}
        {...form.field('notes')}
      />
    </EntryForm>
  );
}
