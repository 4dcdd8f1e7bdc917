import { type ChartEntry, type ChartItem, chartEntry, chartStatuses } from '@kith/shared/chart/entities';
import { sameItem } from '@kith/shared/chart/same-item';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { ChooseOne } from '../../ui/choices.tsx';
import { TextArea, TextField } from '../../ui/field.tsx';
import { localDate } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import type { FormProps } from '../feature.ts';
import { Allergies } from './allergies.tsx';
import { ItemField } from './item-field.tsx';
import { statusText } from './words.ts';

const noItem: ChartItem = { label: '', coding: null };

export function ChartForm(props: FormProps<ChartEntry>): ReactNode {
  const { personId, initial } = props;
  const { kind = 'allergy', item = noItem, status = 'active', since = null, notes = '' } = initial;
  const form = useEntryForm(props, { item, status, since, notes });
  const { values, field, set, submission } = form;
  const twin = useRecords(chartEntry, { where: { personId, kind, status: 'active' } })?.find(
    (other) => other.id !== initial.id && sameItem(other.item, values.item),
  );
  const unbegun = values.since !== since && (values.since ?? '') > localDate(new Date());
  return (
    <EntryForm
      form={form}
      problems={() => (unbegun ? [{ path: 'since', message: t('chart.sinceFuture') }] : [])}
    >
      {kind === 'medicine' && !initial.id && (
        <>
          <Allergies person={{ id: personId }} />
          <p className="muted">{t('chart.notedOnly')}</p>
        </>
      )}
      <ItemField list={kind} {...field('item')} problem={submission.problem('item.label')} />
      {twin && (
        <Notice tone="caution" icon={Info} role="status">
          {t('chart.already', { name: twin.item.label })}
        </Notice>
      )}
      <TextArea
        label={t('chart.notes')}
        hint={t(`chart.notesHint.${kind}`)}
        limit={textLimits.long}
        {...field('notes')}
      />
      <TextField
        label={t('chart.since')}
        hint={t('chart.sinceHint')}
        type="date"
        value={values.since ?? ''}
        problem={field('since').problem}
        onChange={(date) => set({ since: date || null })}
      />
      <ChooseOne
        label={t('chart.status')}
        options={chartStatuses.map((value) => ({ value, label: statusText({ kind, status: value }) }))}
        {...field('status')}
      />
      {props.children}
    </EntryForm>
  );
}
