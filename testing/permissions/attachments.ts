import { anyone, correcting, now } from './answers.ts';

const file = { entity: 'note', name: 'a.pdf', type: 'application/pdf', size: 9, hash: 'a'.repeat(64) };

export async function records({ colleague, make }) {
  const note = await make(colleague, 'note.create', { text: 'Well', notedAt: now });
  return { note, attachment: await make(colleague, 'attachment.add', { ...file, recordId: note }) };
}

export const inTeam = {
  'attachment.add': [anyone, ({ note }) => ({ ...file, recordId: note })],
  'attachment.remove': [correcting],
  'attachment.restore': [correcting],
};
