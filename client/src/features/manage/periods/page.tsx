import { t } from '@kith/shared/messages/translate';
import type { Period } from '@kith/shared/periods/entities';
import { includesDay } from '@kith/shared/periods/spans';
import { CalendarRange, Info, Plus, Star } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '../../../ui/badge.tsx';
import { Button } from '../../../ui/button.tsx';
import { EmptyState } from '../../../ui/empty-state.tsx';
import { formatDate, localDate } from '../../../ui/format.ts';
import { Notice } from '../../../ui/notice.tsx';
import { Page } from '../../../ui/page.tsx';
import { type Column, Table } from '../../../ui/table.tsx';
import { usePeriods } from '../../periods/use-period.ts';
import { editColumn } from '../edit-column.tsx';
import { PeriodSheet } from './period-sheet.tsx';

const nameColumn = (): Column<Period> => ({
  label: t('periods.name'),
  value: ({ name }) => name,
  cell: ({ name, isDefault }) => (
    <div className="inline">
      <bdi>{name}</bdi>
      {isDefault && (
        <Badge tone="accent" icon={Star}>
          {t('periods.default')}
        </Badge>
      )}
    </div>
  ),
});

const dayColumn = (day: 'startsOn' | 'endsOn'): Column<Period> => ({
  label: t(`periods.${day}`),
  value: (row) => row[day],
  cell: (row) => formatDate(row[day]),
});

export function PeriodsPage(): ReactNode {
  const periods = usePeriods();
  const [editing, setEditing] = useState<{ stored?: Period }>();
  const idle = periods?.find((one) => one.isDefault && !includesDay(one, localDate(new Date())));
  const edit = editColumn<Period>(
    ({ name }) => t('periods.editNamed', { name }),
    (stored) => setEditing({ stored }),
  );
  const add = (
    <Button kind="quiet" icon={Plus} onClick={() => setEditing({})}>
      {t('action.add')}
    </Button>
  );
  return (
    <Page title={t('periods.title')} back="/manage" action={add} wide>
      <p className="muted">{t('periods.text')}</p>
      {idle && (
        <Notice tone="neutral" icon={Info}>
          {t('periods.defaultIdle', { name: idle.name })}
        </Notice>
      )}
      {periods && (
        <Table
          label={t('periods.title')}
          columns={[nameColumn(), dayColumn('startsOn'), dayColumn('endsOn'), edit]}
          rows={periods}
          empty={<EmptyState icon={CalendarRange} title={t('periods.none')} text={t('periods.noneText')} />}
        />
      )}
      {editing && <PeriodSheet {...editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
