import { type KetoneReading, ketoneReading } from '@kith/shared/glucose/entities';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { typedNumber } from '@kith/shared/model/typed-number';
import type { ReactNode } from 'react';
import type { Shown } from '../../../device/use-records.ts';
import { NumberField } from '../../../ui/field.tsx';
import { formatNumber, formatTaken } from '../../../ui/format.ts';
import { pastTimeProblems, TimeField } from '../../../ui/time-field.tsx';
import { EntryForm, useEntryForm } from '../../entries/entry-form.tsx';
import { Marks } from '../../entries/marks.tsx';
import type { FormProps } from '../../feature.ts';
import { KetoneBadge } from '../words.tsx';

export function KetoneDetail({ record }: { record: Shown<KetoneReading> }): ReactNode {
  return (
    <div className="card stack tight">
      <p className="muted small">{formatTaken(record)}</p>
      <p className="figure">
        {formatNumber(record.ketones)} <span className="unit">{t('importing.ketoneUnit')}</span>
      </p>
      <div className="inline">
        <KetoneBadge {...record} />
        <Marks entity={ketoneReading} record={record} />
      </div>
    </div>
  );
}

export function KetoneForm(props: FormProps<KetoneReading>): ReactNode {
  const { ketones = '', takenAt = '' } = props.initial;
  const form = useEntryForm(props, { ketones: withDecimalMark(ketones), takenAt });
  const { values, field } = form;
  return (
    <EntryForm
      form={form}
      problems={() => (values.takenAt === takenAt ? [] : pastTimeProblems('takenAt', values.takenAt))}
      toValues={() => ({ ...values, ketones: typedNumber(values.ketones) ?? Number.NaN })}
    >
      <NumberField label={t('glucose.ketonesField')} {...field('ketones')} />
      <TimeField label={t('glucose.takenAt')} {...field('takenAt')} />
    </EntryForm>
  );
}
