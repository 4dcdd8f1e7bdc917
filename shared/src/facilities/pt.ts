import type { Translation } from '../messages/translation.ts';
import type { facilitiesMessages as english } from './en.ts';

export const facilitiesMessages: Translation<typeof english> = {
  'facility.title': 'Unidade',
  'facility.choose': 'Escolha uma unidade',
  'facility.none': 'Sem unidade',
  'facility.closedNamed': '{name} (fechada)',
  'facility.inOrganisation': '{name} ({organisation})',
  'facility.gone': 'Uma unidade que foi excluída',
  'refusal.facilityGone': 'Esta unidade foi excluída. Escolha outra.',
  'refusal.facilityClosed': 'Esta unidade fechou. Escolha outra.',
};
