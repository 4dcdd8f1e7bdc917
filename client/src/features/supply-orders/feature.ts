import { supplyOrder } from '@kith/shared/supply-orders/entities';
import { ReceiptText } from 'lucide-react';
import { formatMoney } from '../../ui/format.ts';
import { defineOutline, type Feature } from '../feature.ts';

export const orderOutline = defineOutline({
  entity: supplyOrder,
  label: 'supplyOrder.title',
  icon: ReceiptText,
  summary: ({ seller, amount }) => ({
    title: seller,
    text: amount === null ? undefined : formatMoney(amount),
  }),
});

export const supplyOrders: Feature = { outlines: [orderOutline] };
