import type { TeamMember } from '../model/core-entities.ts';
import { can } from '../model/permission.ts';
import type { RequestStatus } from './entities.ts';

/** What usually comes next. An edit can set any status, since a wrong tap has to be put right. */
export const nextStatuses: Record<RequestStatus, RequestStatus[]> = {
  open: ['sent', 'cancelled'],
  sent: ['accepted', 'declined', 'cancelled'],
  accepted: ['done', 'cancelled'],
  done: [],
  declined: [],
  cancelled: [],
};

export const isSettled = (status: RequestStatus): boolean => nextStatuses[status].length === 0;

/** Whoever follows a request up must be able to change its status. */
export const mayBeAssigned = (seat: TeamMember | undefined): boolean =>
  can(seat, 'recordVisits') && !seat?.disabled;
