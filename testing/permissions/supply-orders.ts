import { editing } from './answers.ts';

const ordering = 'notAllowed ok ok notAllowed';
const order = { seller: 'Mill Lane Pharmacy', orderedOn: '2026-03-09', amount: 12.4 };

export async function records({ colleague, make }) {
  return { supplyOrder: await make(colleague, 'supplyOrder.record', order) };
}

export const inTeam = {
  'supplyOrder.record': [ordering, order],
  ...editing('supplyOrder', ordering, 'notes', 'x'),
};
