import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { textLimits } from '@kith/shared/model/fields';
import { typedNumber } from '@kith/shared/model/typed-number';
import type { Supply } from '@kith/shared/supplies/entities';
import type { ReactNode } from 'react';
import { NumberField, TextArea, TextField } from '../../ui/field.tsx';
import { pastTimeProblems, TimeField } from '../../ui/time-field.tsx';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import type { FormProps } from '../feature.ts';
import { typedUsage, UsageFields, usageFrom } from './usage-fields.tsx';

export function SupplyForm(props: FormProps<Supply>): ReactNode {
  const { initial, personId } = props;
  const form = useEntryForm(props, {
    name: initial.name ?? '',
    quantity: withDecimalMark(initial.stock?.quantity),
    unit: initial.unit ?? '',
    countedAt: initial.stock?.at ?? new Date().toISOString(),
    usage: typedUsage(initial.usage),
    orderedOn: initial.orderedOn ?? '',
    seller: initial.seller ?? '',
    notes: initial.notes ?? '',
  });
  const { field, set, submission } = form;
  const { quantity, countedAt, usage, orderedOn, ...texts } = form.values;
  return (
    <EntryForm
      form={form}
      problems={() => (countedAt === initial.stock?.at ? [] : pastTimeProblems('countedAt', countedAt))}
      toValues={() => ({
        ...texts,
        stock: { quantity: typedNumber(quantity), at: countedAt },
        usage: usageFrom(usage),
        orderedOn: orderedOn || null,
      })}
    >
      <TextField label={t('supply.name')} limit={textLimits.line} autoFocus {...field('name')} />
      <div className="halves">
        <NumberField
          label={t('supply.quantity')}
          {...field('quantity')}
          problem={submission.problem('stock.quantity')}
        />
        <TextField
          label={t('supply.unit')}
          hint={t('supply.unitHint')}
          limit={textLimits.line}
          {...field('unit')}
        />
      </div>
      <TimeField label={t('supply.countedAt')} hint={t('supply.countedHint')} {...field('countedAt')} />
      <UsageFields
        personId={personId}
        value={usage}
        onChange={(typed) => set({ usage: typed })}
        problem={submission.problem}
      />
      {initial.restocks && <p className="muted small">{t('supply.changeHint')}</p>}
      <div className="halves">
        <TextField label={t('supply.orderedOn')} type="date" {...field('orderedOn')} />
        <TextField label={t('supply.seller')} limit={textLimits.line} {...field('seller')} />
      </div>
      <TextArea label={t('supply.notes')} limit={textLimits.long} {...field('notes')} />
      {props.children}
    </EntryForm>
  );
}
