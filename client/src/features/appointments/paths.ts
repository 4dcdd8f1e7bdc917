export const appointmentsPath = '/appointments';
export const bookingPath = '/appointments/new';
export const dayListPath = '/day-list';
export const hoursPath = '/hours';
