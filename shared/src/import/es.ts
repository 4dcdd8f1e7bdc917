import type { Translation } from '../messages/translation.ts';
import type { importMessages as english } from './en.ts';

export const importMessages: Translation<typeof english> = {
  'import.invalidPoints': 'Indique un valor por minuto, dentro del rango de un medidor.',
  'import.tooMany':
    'Este archivo tiene más mediciones nuevas de las que admite una importación. Exporte un período más corto.',
  'audited.importedInTheirName': 'Importó mediciones a nombre de un miembro',
  'audited.importUndoneInTheirName': 'Deshizo una importación a nombre de un miembro',
  'mutation.dataImport.finish': 'Importación de mediciones',
  'mutation.dataImport.undo': 'Deshacer una importación',
  'refusal.notYourImport': 'Otra persona empezó esta importación.',
  'refusal.notYoursToUndo': 'Solo un cuidador, o quien importó el archivo, puede deshacer una importación.',
  'refusal.imported': 'Esta medición vino de un archivo. Anote la nueva por separado.',
};
