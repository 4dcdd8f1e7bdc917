import { entryPath } from '@kith/shared/alerts/push-message';
import { type ChartEntry, chartEntry } from '@kith/shared/chart/entities';
import { chartEditor } from '@kith/shared/chart/mutations';
import { medicine } from '@kith/shared/medicines/entities';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { Check, Info, PillBottle, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Shown } from '../../device/use-records.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { formatDate } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Facts } from '../../ui/section.tsx';
import { changeWithUndo } from '../entries/change-with-undo.ts';
import { Marks } from '../entries/marks.tsx';
import { newMedicinePath } from '../medicines/paths.ts';
import { type CaredFor, pathFor, usePerson } from '../people/use-people.ts';
import { chartPath } from './paths.ts';
import { scheduleOf, useScheduled } from './use-scheduled.ts';

/** Says whether this medicine's doses are followed anywhere, since the chart itself reminds nobody. */
function Doses({ entry, person }: { entry: ChartEntry; person: CaredFor }): ReactNode {
  const all = useScheduled(person);
  const scheduled = all && scheduleOf(entry, all);
  if (!all || (!scheduled && entry.status === 'resolved')) return null;
  const to = scheduled
    ? entryPath(medicine.name, scheduled.id)
    : `${pathFor(newMedicinePath, person)}&${new URLSearchParams({ name: entry.item.label })}`;
  return (
    <Notice tone={entry.status === 'resolved' ? 'caution' : 'neutral'} icon={Info}>
      <p>{t(scheduled ? 'chart.scheduled' : 'chart.notedOnly')}</p>
      {(scheduled || can(person.seat, 'planCare')) && (
        <div>
          <LinkButton icon={PillBottle} to={to}>
            {t(scheduled ? 'chart.openSchedule' : 'chart.schedule')}
          </LinkButton>
        </div>
      )}
    </Notice>
  );
}

function StatusButton({ entry }: { entry: ChartEntry }): ReactNode {
  const active = entry.status === 'active';
  const change = (): unknown =>
    changeWithUndo(chartEditor, entry, { status: active ? 'resolved' : 'active' }, t('chart.statusChanged'));
  const end = entry.kind === 'medicine' ? 'chart.stop' : 'chart.resolve';
  return (
    <Button icon={active ? Check : RotateCcw} onClick={change}>
      {t(active ? end : 'chart.reactivate')}
    </Button>
  );
}

export function ChartDetail({ record }: { record: Shown<ChartEntry> }): ReactNode {
  const person = usePerson(record.personId);
  if (!person) return null;
  const { kind, item, status, since, notes } = record;
  return (
    <>
      <div className="card stack">
        <div className="stack tight">
          <h2 dir="auto">{item.label}</h2>
          <div className="inline">
            {t(`chartEntry.${status}.${kind}`)}
            <Marks entity={chartEntry} record={record} />
          </div>
        </div>
        <Facts
          facts={[
            { label: t('chart.notes'), value: notes },
            { label: t('chart.since'), value: since && formatDate(since) },
            { label: t('chart.code'), value: item.coding && `${item.coding.system} ${item.coding.code}` },
          ]}
        />
      </div>
      {kind === 'medicine' && <Doses entry={record} person={person} />}
      <div className="actions">
        {can(person.seat, 'recordVisits') && <StatusButton entry={record} />}
        <LinkButton to={pathFor(chartPath, person)}>{t('chart.open')}</LinkButton>
      </div>
    </>
  );
}
