import { type ChartKind, chartKinds } from '@kith/shared/chart/entities';
import { t } from '@kith/shared/messages/translate';
import { type PickListItem, pickListItem } from '@kith/shared/pick-lists/entities';
import { labelOf } from '@kith/shared/pick-lists/search';
import { ListPlus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useRecords } from '../../../device/use-records.ts';
import { Button } from '../../../ui/button.tsx';
import { ChooseOne } from '../../../ui/choices.tsx';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { Page } from '../../../ui/page.tsx';
import { type Column, Table } from '../../../ui/table.tsx';
import { editColumn } from '../edit-column.tsx';
import { ItemSheet } from './item-sheet.tsx';

export function PickListsPage(): ReactNode {
  const items = useRecords(pickListItem);
  const [list, setList] = useState<ChartKind>('allergy');
  const [editing, setEditing] = useState<{ stored?: PickListItem }>();
  const columns: Column<PickListItem>[] = [
    { label: t('pickLists.label'), value: labelOf },
    { label: t('pickLists.system'), value: ({ system }) => system },
    { label: t('pickLists.code'), value: ({ code }) => code },
    editColumn<PickListItem>(
      (item) => t('pickLists.editNamed', { name: labelOf(item) }),
      (stored) => setEditing({ stored }),
    ),
  ];
  const add = (
    <Button kind="quiet" icon={Plus} onClick={() => setEditing({})}>
      {t('action.add')}
    </Button>
  );
  return (
    <Page title={t('pickLists.title')} back="/manage" action={add} wide>
      <p className="muted">{t('pickLists.text')}</p>
      <ChooseOne
        label={t('pickLists.list')}
        hideLabel
        options={chartKinds.map((value) => ({ value, label: t(`pickLists.list.${value}`) }))}
        value={list}
        onChange={setList}
      />
      {items && (
        <Table
          key={list}
          label={t(`pickLists.list.${list}`)}
          columns={columns}
          rows={items
            .filter((item) => item.list === list)
            .sort((a, b) => labelOf(a).localeCompare(labelOf(b)))}
          empty={<EmptyState icon={ListPlus} title={t('pickLists.none')} text={t('pickLists.noneText')} />}
        />
      )}
      <p className="muted small">{t('pickLists.unreviewed')}</p>
      {editing && <ItemSheet {...editing} list={list} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
