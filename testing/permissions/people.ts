import { randomUUID } from 'node:crypto';
import { createInvitation } from '@kith/server/features/team/invitations';
import { seatId } from '@kith/shared/model/core-entities';
import { anyone, edit } from './answers.ts';

export async function records({ server, personId, owner, colleague, only }) {
  await createInvitation(server.store, owner.account, personId, 'carer');
  return { teamMember: seatId(personId, colleague.id), invitation: await only('invitation') };
}

export const inTeam = {
  'person.edit': ['ok ok notAllowed ok', edit('nickname', 'Ro')],
  'teamMember.remove': ['needsRequest ok notAllowed notAllowed'],
  'teamMember.setDetails': [anyone, { name: 'New', phone: '' }],
  'teamMember.setAlertsOptIn': ['notAllowed notAllowed ok ok', { alertsOptIn: true }],
  'invitation.cancel': ['ok ok notAllowed notAllowed'],
};

export const withoutTeam = {
  'person.register': { id: randomUUID(), name: 'New', timeZone: 'UTC', myRole: 'clinician' },
  'account.setLanguage': { language: 'pt' },
  'account.reportLocale': { locale: 'pt-BR' },
  'account.setDetails': { name: 'New', phone: '' },
  'account.arrangePeople': { personOrder: [], defaultPersonId: null },
};
