import { correcting, edit, editing, now } from './answers.ts';

const visiting = 'notAllowed ok ok ok';
const profile = 'ok ok notAllowed ok';

export async function records({ owner, colleague, make, only }) {
  const visit = await make(colleague, 'visit.start', { startedAt: now, notes: 'Routine visit' });
  await make(colleague, 'glucose.record', { visitId: visit, takenAt: now, value: 6, unit: 'mmol/L' });
  await make(owner, 'home.set', edit('position', { latitude: 51.5, longitude: -0.1, accuracy: 10 }));
  return {
    visit,
    home: await only('home'),
    placeStamp: await make(colleague, 'placeStamp.add', { visitId: visit, place: 'home' }),
  };
}

export const inTeam = {
  'visit.start': [visiting, { startedAt: now }],
  ...editing('visit', visiting, 'notes', 'x'),
  'placeStamp.add': [visiting, (ids) => ({ visitId: ids.visit, place: 'elsewhere' })],
  'placeStamp.remove': [correcting],
  'home.set': [profile, edit('address', 'x')],
  'home.edit': [profile, edit('address', 'x')],
};
