import { isMessageKey, t } from '../messages/translate.ts';
import type { TeamMember } from '../model/core-entities.ts';
import { can } from '../model/permission.ts';
import { ownMembers } from '../people/team.ts';
import type { Alert, Phrase } from './entities.ts';
import { valuesForReader } from './values.ts';

export const reachable = (seats: TeamMember[]): TeamMember[] => seats.filter(({ disabled }) => !disabled);

/** Carers and those who opted in; where that is nobody but the recorder or an admin's seat, the whole team. */
export function firstToTell(seats: TeamMember[], recordedBy: string): TeamMember[] {
  const team = reachable(seats);
  const first = team.filter((member) => can(member, 'alertedFirst'));
  return ownMembers(first).some((member) => member.userId !== recordedBy) ? first : team;
}

/** Telling the recorder, the person cared for or an admin's seat counts only where the team has nobody else. */
export function countsAsTold(userId: string, seats: TeamMember[], recordedBy: string): boolean {
  const team = reachable(seats);
  const others = ownMembers(team).filter(
    (member) => member.userId !== recordedBy && member.role !== 'recipient',
  );
  return (others.length > 0 ? others : team).some((member) => member.userId === userId);
}

/** Until the server has routed an alert, its audience is what the server will choose. */
export function mayAcknowledge(alert: Alert, userId: string, team: TeamMember[]): boolean {
  const told = alert.receivedAt
    ? alert.sentTo
    : firstToTell(team, alert.recordedBy).map((member) => member.userId);
  return told.includes(userId) && countsAsTold(userId, team, alert.recordedBy);
}

export function alertState(alert: Alert): 'untold' | 'sent' | 'seen' {
  if (alert.acknowledgedAt) return 'seen';
  return alert.sentAt ? 'sent' : 'untold';
}

export function say({ key, params }: Phrase): string {
  return isMessageKey(key) ? t(key, valuesForReader(key, params)) : t('alert.unknown');
}
