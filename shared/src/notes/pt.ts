import type { Translation } from '../messages/translation.ts';
import type { noteMessages as english } from './en.ts';

export const noteMessages: Translation<typeof english> = {
  'note.title': 'Nota',
  'note.new': 'Nova nota',
  'note.text': 'Nota',
  'note.hint': 'Toda a equipe pode ler, inclusive os profissionais de saúde.',
  'note.notedAt': 'Quando',
};
