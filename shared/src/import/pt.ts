import type { Translation } from '../messages/translation.ts';
import type { importMessages as english } from './en.ts';

export const importMessages: Translation<typeof english> = {
  'import.invalidPoints': 'Informe um valor por minuto, dentro da faixa de um medidor.',
  'import.tooMany':
    'Este arquivo tem mais medições novas do que cabe em uma importação. Exporte um período mais curto.',
  'audited.importedInTheirName': 'Importou medições em nome de um membro',
  'audited.importUndoneInTheirName': 'Desfez uma importação em nome de um membro',
  'mutation.dataImport.finish': 'Importação de medições',
  'mutation.dataImport.undo': 'Desfazer uma importação',
  'refusal.notYourImport': 'Outra pessoa começou esta importação.',
  'refusal.notYoursToUndo': 'Só um cuidador, ou quem importou o arquivo, pode desfazer uma importação.',
  'refusal.imported': 'Esta medição veio de um arquivo. Anote a nova separadamente.',
};
