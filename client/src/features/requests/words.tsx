import { t } from '@kith/shared/messages/translate';
import type { FacilityRequest, RequestStatus } from '@kith/shared/requests/entities';
import { mayBeAssigned } from '@kith/shared/requests/rules';
import { Ban, Check, CircleDashed, Send, ThumbsUp, UserX, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '../../ui/badge.tsx';
import { type CaredFor, usePerson } from '../people/use-people.ts';

const looks = {
  open: { tone: 'accent', icon: CircleDashed },
  sent: { tone: 'neutral', icon: Send },
  accepted: { tone: 'good', icon: ThumbsUp },
  done: { tone: 'good', icon: Check },
  declined: { tone: 'caution', icon: Ban },
  cancelled: { tone: 'neutral', icon: X },
} as const satisfies Record<RequestStatus, unknown>;

/** Its assignee has left the team, or can no longer act in it. */
export const isAdrift = ({ assigneeId, settled }: FacilityRequest, { team }: CaredFor): boolean =>
  !settled && assigneeId !== null && !mayBeAssigned(team.find(({ userId }) => userId === assigneeId));

export function RequestBadges({
  request,
  person,
}: {
  request: FacilityRequest;
  person: CaredFor;
}): ReactNode {
  return (
    <>
      <Badge {...looks[request.status]}>{t(`requestStatus.${request.status}`)}</Badge>
      {isAdrift(request, person) && (
        <Badge tone="caution" icon={UserX}>
          {t('request.needsSomeone')}
        </Badge>
      )}
    </>
  );
}

export function Assignee({ userId, personId }: { userId: string | null; personId: string }): ReactNode {
  const seat = usePerson(personId)?.team.find((member) => member.userId === userId);
  return <bdi>{seat?.name ?? t(userId ? 'task.formerMember' : 'request.nobody')}</bdi>;
}
