import { createSupply } from '@kith/shared/supplies/mutations';
import { Package } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDate } from '../../ui/format.ts';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type Later } from '../feature.ts';
import { supplyOutline } from './feature.tsx';
import { newSupplyPath, suppliesPath } from './paths.ts';
import { SuppliesScreen } from './supplies-screen.tsx';
import { SupplyDetail } from './supply-detail.tsx';
import { SupplyForm } from './supply-form.tsx';
import { quantityAt, UsageText } from './words.tsx';

const kind = defineKind({
  ...supplyOutline,
  fields: {
    name: { label: 'supply.name' },
    unit: { label: 'supply.unit' },
    stock: { label: 'supply.stock', show: quantityAt },
    restocks: { label: 'supply.restocks', show: (restocks) => restocks.map(quantityAt).join('\n') },
    usage: { label: 'supply.usage', show: (usage) => <UsageText usage={usage} /> },
    orderedOn: { label: 'supply.orderedOn', show: formatDate },
    seller: { label: 'supply.seller' },
    notes: { label: 'supply.notes' },
  },
  fieldsIn: ({ quantity, at, orderedOn }) => (quantity ? { restocks: [{ quantity, at }], orderedOn } : {}),
  Detail: SupplyDetail,
  Form: SupplyForm,
});

const NewSupply = (): ReactNode => (
  <NewEntryScreen title="supply.new" mutation={createSupply} right="editSupplies" Form={SupplyForm} />
);

export const supplies: Later = {
  kinds: [kind],
  screens: [
    { path: suppliesPath, component: SuppliesScreen },
    { path: newSupplyPath, component: NewSupply, withoutHistory: true },
  ],
  more: [
    { label: 'supply.plural', icon: Package, path: suppliesPath, group: 'team', right: 'readHousehold' },
  ],
};
