import type { Facility } from '@kith/shared/facilities/entities';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { type FacilityRequest, facilityRequest } from '@kith/shared/requests/entities';
import { requestEditor } from '@kith/shared/requests/mutations';
import { nextStatuses } from '@kith/shared/requests/rules';
import { Building2, Info, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { call, saveOrSay } from '../../device/save.ts';
import type { Shown } from '../../device/use-records.ts';
import { Button } from '../../ui/button.tsx';
import { CallLink } from '../../ui/call-link.tsx';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Facts } from '../../ui/section.tsx';
import { changeWithUndo } from '../entries/change-with-undo.ts';
import { Marks } from '../entries/marks.tsx';
import { FacilityName } from '../facilities/facility-name.tsx';
import { useFacility } from '../facilities/use-facilities.ts';
import { type CaredFor, usePerson } from '../people/use-people.ts';
import { Assignee, isAdrift, RequestBadges } from './words.tsx';

function FacilityRow({ facility: { id, name, address, phone } }: { facility: Facility }): ReactNode {
  return (
    <List>
      <Row
        picture={<Tile icon={Building2} tone="neutral" />}
        title={<FacilityName id={id} />}
        detail={[address, phone].filter(Boolean).join(' · ')}
        after={phone && <CallLink name={name} phone={phone} />}
      />
    </List>
  );
}

function NextSteps({ request, person }: { request: FacilityRequest; person: CaredFor }): ReactNode {
  const adrift = isAdrift(request, person);
  const change = (changes: Partial<FacilityRequest>): unknown =>
    changeWithUndo(requestEditor, request, changes, t('request.statusChanged'));
  // There is no undo: a request cannot be handed back to someone who has left.
  const takeOn = (): unknown =>
    saveOrSay(
      call(requestEditor.edit, {
        id: request.id,
        personId: person.id,
        changes: { assigneeId: person.seat.userId },
        base: { assigneeId: request.assigneeId },
      }),
    );
  return (
    <>
      {adrift && (
        <Notice tone="caution" icon={UserX}>
          {t('request.needsSomeoneText')}
        </Notice>
      )}
      <div className="actions">
        {nextStatuses[request.status].map((status, place) => (
          <Button
            key={status}
            kind={place === 0 ? 'primary' : 'secondary'}
            onClick={() => change({ status })}
          >
            {t(`request.mark.${status}`)}
          </Button>
        ))}
        {(adrift || !request.assigneeId) && <Button onClick={takeOn}>{t('request.takeOn')}</Button>}
      </div>
    </>
  );
}

export function RequestDetail({ record }: { record: Shown<FacilityRequest> }): ReactNode {
  const { personId, facilityId, kind, title, details, status, settled, assigneeId } = record;
  const [person, facility] = [usePerson(personId), useFacility(facilityId)];
  if (!person) return null;
  return (
    <>
      <div className="card stack">
        <div className="stack tight">
          <h2 dir="auto">{title}</h2>
          <div className="inline">
            {t(`requestKind.${kind}`)}
            <RequestBadges request={record} person={person} />
            <Marks entity={facilityRequest} record={record} />
          </div>
        </div>
        <Facts
          facts={[
            { label: t('request.details'), value: details },
            { label: t('request.assignee'), value: <Assignee userId={assigneeId} personId={personId} /> },
          ]}
        />
      </div>
      {facility && <FacilityRow facility={facility} />}
      {!settled && facility?.closed && (
        <Notice tone="caution" icon={Info}>
          {t('request.facilityClosed')}
        </Notice>
      )}
      {status === 'open' && <p className="muted small">{t('request.staysInTeam')}</p>}
      {!settled && can(person.seat, 'recordVisits') && <NextSteps request={record} person={person} />}
    </>
  );
}
