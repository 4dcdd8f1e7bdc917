export const visitsPath = '/visits';
export const newVisitPath = '/visits/new';
export const homePath = '/home';
