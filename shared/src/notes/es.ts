import type { Translation } from '../messages/translation.ts';
import type { noteMessages as english } from './en.ts';

export const noteMessages: Translation<typeof english> = {
  'note.title': 'Nota',
  'note.new': 'Nueva nota',
  'note.text': 'Nota',
  'note.hint': 'Todo el equipo puede leerla, también los profesionales de salud.',
  'note.notedAt': 'Cuándo',
};
