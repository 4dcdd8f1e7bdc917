import { formatDate, formatMoney } from '../../ui/format.ts';
import { defineKind, type Later } from '../feature.ts';
import { orderOutline } from './feature.ts';
import { NewOrderScreen } from './new-order-screen.tsx';
import { OrderForm } from './order-form.tsx';
import { newOrderPath } from './paths.ts';

const kind = defineKind({
  ...orderOutline,
  fields: {
    seller: { label: 'supplyOrder.seller' },
    orderedOn: { label: 'supplyOrder.orderedOn', show: formatDate },
    amount: { label: 'supplyOrder.amount', show: formatMoney },
    notes: { label: 'supplyOrder.notes' },
  },
  Form: OrderForm,
});

export const supplyOrders: Later = {
  kinds: [kind],
  screens: [{ path: newOrderPath, component: NewOrderScreen, withoutHistory: true }],
};
