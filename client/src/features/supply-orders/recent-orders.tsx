import { entryPath } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { supplyOrder } from '@kith/shared/supply-orders/entities';
import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { UnsentBadge } from '../../ui/badge.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { formatDate, formatMoney } from '../../ui/format.ts';
import { List, Row } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { newOrderPath } from './paths.ts';

const shown = 5;

export function RecentOrders({ person }: { person: CaredFor }): ReactNode {
  const orders = useRecords(supplyOrder, { where: { personId: person.id }, limit: shown + 1 });
  const mayAdd = can(person.seat, 'editSupplies');
  if (!orders || (orders.length === 0 && !mayAdd)) return null;
  const all = orders.length > shown && (
    <LinkButton kind="quiet" to={`${pathFor('/timeline', person)}&show=${supplyOrder.name}`}>
      {t('supplyOrder.all')}
    </LinkButton>
  );
  return (
    <Section title={t('supplyOrder.plural')} action={all}>
      {orders.length === 0 ? (
        <p className="muted">{t('supplyOrder.none')}</p>
      ) : (
        <List>
          {orders.slice(0, shown).map((order) => (
            <Row
              key={order.id}
              to={entryPath(supplyOrder.name, order.id)}
              title={order.seller}
              badges={<UnsentBadge record={order} />}
              detail={[formatDate(order.orderedOn), order.amount !== null && formatMoney(order.amount)]
                .filter(Boolean)
                .join(' · ')}
            />
          ))}
        </List>
      )}
      {mayAdd && (
        <LinkButton icon={ReceiptText} to={pathFor(newOrderPath, person)}>
          {t('supplyOrder.add')}
        </LinkButton>
      )}
    </Section>
  );
}
