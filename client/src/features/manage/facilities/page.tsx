import { type Facility, organisation } from '@kith/shared/facilities/entities';
import { inTreeOrder, type Placed } from '@kith/shared/facilities/tree';
import { t } from '@kith/shared/messages/translate';
import { Building2, DoorClosed, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useRemembered } from '../../../device/use-records.ts';
import { Badge } from '../../../ui/badge.tsx';
import { Button } from '../../../ui/button.tsx';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { Page } from '../../../ui/page.tsx';
import { type Column, Table } from '../../../ui/table.tsx';
import { useFacilities } from '../../facilities/use-facilities.ts';
import { zoneName } from '../../people/zone-name.ts';
import { editColumn } from '../edit-column.tsx';
import { FacilitySheet } from './facility-sheet.tsx';
import { Organisations } from './organisations.tsx';

const columnsFor = (tree: Placed[]): Column<Facility>[] => [
  {
    label: t('facilities.name'),
    value: ({ name }) => name,
    cell: ({ name, closed }) => (
      <div className="inline">
        <bdi>{name}</bdi>
        {closed && (
          <Badge tone="neutral" icon={DoorClosed}>
            {t('facilities.closed')}
          </Badge>
        )}
      </div>
    ),
  },
  {
    label: t('facilities.organisation'),
    value: ({ organisationId }) =>
      tree.find((placed) => placed.organisation.id === organisationId)?.organisation.name ?? null,
  },
  { label: t('facilities.timeZone'), value: ({ timeZone }) => zoneName(timeZone) },
];

export function FacilitiesPage(): ReactNode {
  const [facilities, organisations] = [useFacilities(), useRemembered(organisation)];
  const [editing, setEditing] = useState<{ stored?: Facility }>();
  const tree = inTreeOrder(organisations ?? []);
  const edit = editColumn<Facility>(
    ({ name }) => t('facilities.editNamed', { name }),
    (stored) => setEditing({ stored }),
  );
  const add = tree.length > 0 && (
    <Button kind="quiet" icon={Plus} aria-label={t('facilities.add')} onClick={() => setEditing({})}>
      {t('action.add')}
    </Button>
  );
  return (
    <Page title={t('facilities.title')} back="/manage" action={add} wide>
      <p className="muted">{t('facilities.text')}</p>
      {facilities && tree.length > 0 && (
        <Table
          label={t('facilities.title')}
          columns={[...columnsFor(tree), edit]}
          rows={facilities}
          empty={<EmptyState icon={Building2} title={t('facilities.none')} text={t('facilities.noneText')} />}
        />
      )}
      {facilities && organisations && <Organisations tree={tree} facilities={facilities} />}
      {editing && <FacilitySheet {...editing} tree={tree} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
