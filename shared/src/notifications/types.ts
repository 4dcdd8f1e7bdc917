export interface Traits {
  /** Only an admin can switch it off, and neither quiet hours nor a mute hold it back. */
  vital: boolean;
  startsOn: boolean;
  urgency: 'low' | 'normal' | 'high';
  /** How long a delivery is worth trying, and a push service may keep it. */
  lifeHours: number;
  /** A newer push about the same person takes the place of one that is still waiting. */
  collapses: boolean;
  /** The person's screen that it opens, where that is more use than its record's. */
  screen?: string;
  /** Only admins get it. Its `screen` is a page of the management route. */
  forAdmins?: true;
}

const vital = (lifeHours: number): Traits => ({
  vital: true,
  startsOn: true,
  urgency: 'high',
  lifeHours,
  collapses: false,
});
const ordinary = (urgency: Traits['urgency'], lifeHours: number, more?: Partial<Traits>): Traits => ({
  vital: false,
  startsOn: true,
  urgency,
  lifeHours,
  collapses: false,
  ...more,
});

/** Each has a name, `notificationType.<type>`. */
const notificationTypes = {
  bloodPressureAlert: vital(24),
  assessmentSeverity: vital(24),
  incidentSeverity: vital(24),
  bloodPressureIncident: vital(24),
  doubleDose: vital(24),
  wearableAlert: vital(24),
  glucoseTimer: vital(1),
  doseDue: ordinary('high', 2, { screen: '/' }),
  checkInDue: ordinary('normal', 12),
  appointmentDue: ordinary('normal', 24),
  general: ordinary('normal', 12),
  taskAssigned: ordinary('normal', 72),
  requestAssigned: ordinary('normal', 72),
  requestChanged: ordinary('normal', 72),
  teamMessage: ordinary('normal', 72, { collapses: true, screen: '/messages' }),
  supplyRunningLow: ordinary('low', 72, { collapses: true, screen: '/supplies' }),
  carerRemoved: ordinary('normal', 72, { screen: '/team' }),
  careRecipientRemoved: ordinary('normal', 72),
  delinkApproved: ordinary('normal', 72, { screen: '/team' }),
  delinkDenied: ordinary('normal', 72, { screen: '/team' }),
  roleChanged: ordinary('normal', 72, { screen: '/team' }),
  adminJoined: ordinary('normal', 72, { screen: '/team' }),
  feedbackResolved: ordinary('low', 72),
  accountSecurity: vital(72),
  entryRecorded: ordinary('low', 24, { collapses: true, startsOn: false }),
  removalRequested: ordinary('normal', 72, { forAdmins: true, screen: '/manage/removals' }),
  newAccount: ordinary('low', 72, { forAdmins: true, screen: '/manage/accounts' }),
  systemHealth: ordinary('normal', 24, { forAdmins: true }),
  // No longer than the hour between two of them, so that a fault in delivering one cannot cause the next.
  serverError: ordinary('normal', 1, { forAdmins: true, collapses: true }),
} satisfies Record<string, Traits>;

export type NotificationType = keyof typeof notificationTypes;

const isNotificationType = (type: string): type is NotificationType => Object.hasOwn(notificationTypes, type);

export const typeNames = Object.keys(notificationTypes).filter(isNotificationType);

export const traitsOf = (type: string): Traits =>
  notificationTypes[isNotificationType(type) ? type : 'general'];

/** The types that an account with this role on the server can get. */
export const typesFor = (role: string): NotificationType[] =>
  typeNames.filter((type) => role !== 'member' || !traitsOf(type).forAdmins);
