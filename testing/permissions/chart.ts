import { randomUUID } from 'node:crypto';
import { addFacility } from '../facilities.ts';
import { editing } from './answers.ts';

const staff = 'notAllowed ok ok ok';
const entry = { kind: 'allergy', item: { label: 'Latex', coding: null } };
const request = (facilityId) => ({ kind: 'resource', facilityId, title: 'A walking frame' });

export async function records({ server, colleague, make }) {
  const [stored] = await server.sql('select id from facility where not closed limit 1');
  const { id: facility } = stored ?? (await addFacility(server));
  return {
    facility,
    chartEntry: await make(colleague, 'chartEntry.add', entry),
    facilityRequest: await make(colleague, 'facilityRequest.create', request(facility)),
  };
}

export const inTeam = {
  'chartEntry.add': [staff, entry],
  ...editing('chartEntry', staff, 'status', 'resolved'),
  'facilityRequest.create': [staff, ({ facility }) => request(facility)],
  ...editing('facilityRequest', staff, 'status', 'sent'),
};

export const withoutTeam = { 'favourite.set': { pickListItemId: randomUUID(), on: true } };
