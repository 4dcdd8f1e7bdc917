import { t } from '@kith/shared/messages/translate';
import { date, textLimits } from '@kith/shared/model/fields';
import type { SupplyOrder } from '@kith/shared/supply-orders/entities';
import { typedAmount } from '@kith/shared/supply-orders/typed-amount';
import type { ReactNode } from 'react';
import { NumberField, TextArea, TextField } from '../../ui/field.tsx';
import { formatDate, formatMoney } from '../../ui/format.ts';
import { EntryForm, useEntryForm } from '../entries/entry-form.tsx';
import type { FormProps } from '../feature.ts';

export function OrderForm(props: FormProps<SupplyOrder>): ReactNode {
  const { seller = '', orderedOn = '', amount = null, notes = '' } = props.initial;
  const form = useEntryForm(props, {
    seller,
    orderedOn,
    amount: amount === null ? '' : formatMoney(amount),
    notes,
  });
  const { field, values } = form;
  // The browser's own field may put day and month in another order than the receipt does.
  const inWords = date.safeParse(values.orderedOn).success ? formatDate(values.orderedOn) : undefined;
  return (
    <EntryForm form={form} toValues={() => ({ ...values, amount: typedAmount(values.amount) })}>
      <TextField label={t('supplyOrder.seller')} limit={textLimits.line} {...field('seller')} />
      <div className="halves">
        <TextField label={t('supplyOrder.orderedOn')} type="date" hint={inWords} {...field('orderedOn')} />
        <NumberField label={t('supplyOrder.amount')} {...field('amount')} />
      </div>
      <TextArea label={t('supplyOrder.notes')} limit={textLimits.long} {...field('notes')} />
      {props.children}
    </EntryForm>
  );
}
