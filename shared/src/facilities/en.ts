export const facilitiesMessages = {
  'facility.title': 'Facility',
  'facility.choose': 'Choose a facility',
  'facility.none': 'No facility',
  'facility.closedNamed': '{name} (closed)',
  'facility.inOrganisation': '{name} ({organisation})',
  'facility.gone': 'A facility that has been deleted',
  'refusal.facilityGone': 'This facility has been deleted. Choose another.',
  'refusal.facilityClosed': 'This facility has closed. Choose another.',
};
