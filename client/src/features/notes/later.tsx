import { createNote } from '@kith/shared/notes/mutations';
import type { ReactNode } from 'react';
import { formatMoment } from '../../ui/format.ts';
import { draftFiles } from '../attachments/draft-files.tsx';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type Later } from '../feature.ts';
import { noteOutline } from './feature.tsx';
import { NoteForm } from './note-form.tsx';

const kind = defineKind({
  ...noteOutline,
  fields: { text: { label: 'note.text' }, notedAt: { label: 'note.notedAt', show: formatMoment } },
  Form: NoteForm,
});

const NewNote = (): ReactNode => (
  <NewEntryScreen
    title="note.new"
    mutation={createNote}
    right="readRecord"
    Form={NoteForm}
    files={draftFiles}
    several
  />
);

export const notes: Later = {
  kinds: [kind],
  screens: [{ path: '/notes/new', component: NewNote, withoutHistory: true }],
};
