import type { Translation } from '../messages/translation.ts';
import type { facilitiesMessages as english } from './en.ts';

export const facilitiesMessages: Translation<typeof english> = {
  'facility.title': 'Centro',
  'facility.choose': 'Elija un centro',
  'facility.none': 'Sin centro',
  'facility.closedNamed': '{name} (cerrado)',
  'facility.inOrganisation': '{name} ({organisation})',
  'facility.gone': 'Un centro que se eliminó',
  'refusal.facilityGone': 'Este centro se eliminó. Elija otro.',
  'refusal.facilityClosed': 'Este centro cerró. Elija otro.',
};
