import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { Package, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { RecentOrders } from '../supply-orders/recent-orders.tsx';
import { newSupplyPath } from './paths.ts';
import { SupplyList } from './supply-list.tsx';
import { useOutlooks } from './use-outlooks.ts';

function Supplies({ person }: { person: CaredFor }): ReactNode {
  const all = useOutlooks(person);
  if (!can(person.seat, 'readHousehold'))
    return <EmptyState icon={Package} title={t('supply.notShared')} text={t('supply.notSharedText')} />;
  if (!all) return null;
  if (all.length === 0)
    return <EmptyState icon={Package} title={t('supply.none')} text={t('supply.noneText')} />;
  return <SupplyList all={all} person={person} />;
}

export function SuppliesScreen(): ReactNode {
  const add = (person: CaredFor): ReactNode =>
    can(person.seat, 'editSupplies') && (
      <LinkButton kind="quiet" icon={Plus} to={pathFor(newSupplyPath, person)}>
        {t('action.add')}
      </LinkButton>
    );
  return (
    <PersonPage title={t('supply.plural')} back="/" action={add}>
      {(person) => (
        <>
          <Supplies person={person} />
          <RecentOrders person={person} />
        </>
      )}
    </PersonPage>
  );
}
