import { entryPath } from '@kith/shared/alerts/push-message';
import { t } from '@kith/shared/messages/translate';
import { can } from '@kith/shared/model/permission';
import { type FacilityRequest, facilityRequest } from '@kith/shared/requests/entities';
import { Plus, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { UnsentBadge } from '../../ui/badge.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { List, Row } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { FacilityName } from '../facilities/facility-name.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { Assignee, RequestBadges } from './words.tsx';

export const requestsPath = '/requests';
export const newRequestPath = '/requests/new';

/** The timeline has the rest. */
const settledShown = 20;

function RequestList({
  requests,
  person,
}: {
  requests: Shown<FacilityRequest>[];
  person: CaredFor;
}): ReactNode {
  return (
    <List>
      {requests.map((request) => (
        <Row
          key={request.id}
          to={entryPath(facilityRequest.name, request.id)}
          title={request.title}
          badges={
            <>
              <RequestBadges request={request} person={person} />
              <UnsentBadge record={request} />
            </>
          }
          detail={
            <>
              {t(`requestKind.${request.kind}`)} · <FacilityName id={request.facilityId} />
              {request.assigneeId && ' · '}
              {request.assigneeId && <Assignee userId={request.assigneeId} personId={person.id} />}
            </>
          }
        />
      ))}
    </List>
  );
}

function Requests({ person }: { person: CaredFor }): ReactNode {
  const open = useRecords(facilityRequest, { where: { personId: person.id, settled: false } });
  const settled = useRecords(facilityRequest, {
    where: { personId: person.id, settled: true },
    limit: settledShown,
  });
  if (!open || !settled) return null;
  return (
    <>
      {open.length > 0 ? (
        <RequestList requests={open} person={person} />
      ) : (
        <EmptyState icon={Send} title={t('request.none')} text={t('request.noneText')} />
      )}
      {settled.length > 0 && (
        <Section title={t('request.settled')}>
          <RequestList requests={settled} person={person} />
        </Section>
      )}
    </>
  );
}

export function RequestsScreen(): ReactNode {
  const add = (person: CaredFor): ReactNode =>
    can(person.seat, 'recordVisits') && (
      <LinkButton kind="quiet" icon={Plus} to={pathFor(newRequestPath, person)}>
        {t('action.add')}
      </LinkButton>
    );
  return (
    <PersonPage title={t('request.plural')} back="/" action={add}>
      {(person) => <Requests person={person} />}
    </PersonPage>
  );
}
