export const roles = ['recipient', 'carer', 'supportWorker', 'clinician'] as const;
export type Role = (typeof roles)[number];

export type Grant =
  'yes' | 'no' | 'inVisit' | 'own24h' | 'optIn' | 'ifRegistered' | 'byRequest' | 'onlyLeave';

function row(recipient: Grant, carer: Grant, supportWorker: Grant, clinician: Grant): Record<Role, Grant> {
  return { recipient, carer, supportWorker, clinician };
}

/** Who may do what in a person's team. Screens, mutations and the feed all read this table. */
// biome-ignore format: a table
export const rights = {
  //                    recipient    carer  supportWorker clinician
  readRecord:       row('yes',       'yes', 'yes',        'yes'),
  readHousehold:    row('yes',       'yes', 'yes',        'no'),
  recordReadings:   row('yes',       'yes', 'yes',        'inVisit'),
  recordIncidents:  row('no',        'yes', 'yes',        'yes'),
  alertByHand:      row('no',        'yes', 'yes',        'no'),
  tasksAndMessages: row('yes',       'yes', 'yes',        'no'),
  editSupplies:     row('no',        'yes', 'yes',        'no'),
  planCare:         row('no',        'yes', 'no',         'yes'),
  setReminders:     row('yes',       'yes', 'no',         'yes'),
  keepOwnClock:     row('yes',       'no',  'no',         'no'),
  recordVisits:     row('no',        'yes', 'yes',        'yes'),
  publishHours:     row('no',        'no',  'no',         'yes'),
  editProfile:      row('yes',       'yes', 'no',         'yes'),
  correctEntry:     row('own24h',    'yes', 'own24h',     'own24h'),
  alertedFirst:     row('no',        'yes', 'optIn',      'optIn'),
  invite:           row('yes',       'yes', 'no',         'ifRegistered'),
  removeMember:     row('byRequest', 'yes', 'onlyLeave',  'onlyLeave'),
  connectDrive:     row('yes',       'yes', 'no',         'no'),
  askRemoval:       row('yes',       'no',  'no',         'no'),
  /** For the server's own bookkeeping, which no device is sent. */
  nobody:           row('no',        'no',  'no',         'no'),
} as const;

export type Right = keyof typeof rights;
