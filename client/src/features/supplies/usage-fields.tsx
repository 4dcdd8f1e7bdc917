import { medicine } from '@kith/shared/medicines/entities';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { typedNumber } from '@kith/shared/model/typed-number';
import { periods, type Usage } from '@kith/shared/supplies/entities';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { ChooseOne } from '../../ui/choices.tsx';
import { NumberField, SelectField } from '../../ui/field.tsx';
import { withDose } from '../medicines/words.tsx';

const kinds = ['rate', 'doses'] as const;

export interface TypedUsage {
  kind: Usage['kind'];
  amount: string;
  per: string;
  medicineId: string;
}

export function typedUsage(usage: Usage | undefined): TypedUsage {
  return { kind: 'rate', per: 'day', medicineId: '', ...usage, amount: withDecimalMark(usage?.amount) };
}

export function usageFrom({ kind, amount, per, medicineId }: TypedUsage): unknown {
  const basis = kind === 'rate' ? { per } : { medicineId: medicineId || undefined };
  return { kind, amount: typedNumber(amount), ...basis };
}

interface Props {
  personId: string;
  value: TypedUsage;
  onChange(value: TypedUsage): void;
  problem(path: string): string | undefined;
}

export function UsageFields({ personId, value, onChange, problem }: Props): ReactNode {
  const medicines = (useRecords(medicine, { where: { personId } }) ?? [])
    .map((one) => ({ value: one.id, label: withDose(one) }))
    .sort((a, b) => a.label.localeCompare(b.label));
  const unlisted = medicines.some((one) => one.value === value.medicineId)
    ? []
    : [
        {
          value: value.medicineId,
          label: t(value.medicineId ? 'supply.deletedMedicine' : 'supply.chooseMedicine'),
        },
      ];
  const part = (name: 'amount' | 'per' | 'medicineId') => ({
    value: value[name],
    problem: problem(`usage.${name}`),
    onChange: (typed: string) => onChange({ ...value, [name]: typed }),
  });
  return (
    <>
      <ChooseOne
        label={t('supply.usage')}
        options={kinds.map((kind) => ({ value: kind, label: t(`supply.kind.${kind}`) }))}
        value={value.kind}
        onChange={(kind) => onChange({ ...value, kind })}
      />
      {value.kind === 'rate' ? (
        <div className="halves">
          <NumberField label={t('supply.amount')} {...part('amount')} />
          <SelectField
            label={t('supply.per')}
            options={periods.map((per) => ({ value: per, label: t(`supply.per.${per}`) }))}
            {...part('per')}
          />
        </div>
      ) : (
        <>
          <SelectField
            label={t('medicine.title')}
            options={[...unlisted, ...medicines]}
            {...part('medicineId')}
          />
          <NumberField label={t('supply.amountPerDose')} {...part('amount')} />
        </>
      )}
    </>
  );
}
