import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { type Visit, visit } from '@kith/shared/visits/entities';
import { visitEditor } from '@kith/shared/visits/mutations';
import { CircleCheck, CircleSlash, Clock } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { leaveVisit } from '../../device/current-visit.ts';
import { call, saveOrSay } from '../../device/save.ts';
import type { Shown } from '../../device/use-records.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { formatMoment } from '../../ui/format.ts';
import { Facts } from '../../ui/section.tsx';
import { VisitChart } from '../chart/visit-chart.tsx';
import { Marks } from '../entries/marks.tsx';
import { FacilityName } from '../facilities/facility-name.tsx';
import { usePerson } from '../people/use-people.ts';
import { NotesAndFinish } from './notes-and-finish.tsx';
import { PlaceSection } from './place-section.tsx';
import { VisitActions } from './visit-actions.tsx';
import { VisitEntries } from './visit-entries.tsx';

const looks = {
  inProgress: { tone: 'accent', icon: Clock },
  finished: { tone: 'good', icon: CircleCheck },
  cancelled: { tone: 'neutral', icon: CircleSlash },
} as const;

export function VisitDetail({ record }: { record: Shown<Visit> }): ReactNode {
  const { id, personId, status, notes, facilityId, startedAt, endedAt, recordedByName: name } = record;
  const person = usePerson(personId);
  const [open, mayEdit] = [status === 'inProgress', can(person?.seat, 'recordVisits')];
  useEffect(() => {
    if (!open) leaveVisit({ id, personId });
  }, [open, id, personId]);
  const reopen = (): unknown =>
    saveOrSay(call(visitEditor.edit, { id, personId, changes: { status: 'inProgress' }, base: { status } }));

  const facts = [
    { label: t('facility.title'), value: facilityId && <FacilityName id={facilityId} /> },
    { label: t('visit.endedAt'), value: endedAt && formatMoment(endedAt) },
    { label: t('visit.notes'), value: !(open && mayEdit) && notes },
  ];
  return (
    <>
      <div className="card stack tight">
        <div className="spread">
          <div className="inline">
            <Badge {...looks[status]}>{t(`visit.status.${status}`)}</Badge>
            <Marks entity={visit} record={record} />
          </div>
          {!open && mayEdit && (
            <Button kind="quiet" onClick={reopen}>
              {t('visit.reopen')}
            </Button>
          )}
        </div>
        <p className="muted small">{t('visit.startedBy', { name, when: formatMoment(startedAt) })}</p>
        {facts.some(({ value }) => value) && <Facts facts={facts} />}
      </div>
      {open && mayEdit && <VisitActions visit={record} />}
      {open && mayEdit && <VisitChart visit={record} />}
      <VisitEntries visit={record} />
      {person && <PlaceSection visit={record} person={person} mayStamp={open && mayEdit} />}
      {mayEdit && <NotesAndFinish visit={record} />}
    </>
  );
}
