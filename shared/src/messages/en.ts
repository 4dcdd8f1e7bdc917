import { accountAdminMessages } from '../account-admin/en.ts';
import { accountMessages } from '../accounts/en.ts';
import { alertMessages } from '../alerts/en.ts';

import { appointmentMessages } from '../appointments/en.ts';

import { attachmentMessages } from '../attachments/en.ts';

import { auditMessages } from '../audit/en.ts';
import { backupsMessages } from '../backups/en.ts';
import { bloodPressureMessages } from '../blood-pressure/en.ts';
import { cardMessages } from '../cards/en.ts';
import { channelMessages } from '../channels/en.ts';
import { chartMessages } from '../chart/en.ts';
import { checkInMessages } from '../check-ins/en.ts';
import { devicesMessages } from '../devices/en.ts';
import { driveMessages } from '../drive/en.ts';
import { erasureMessages } from '../erasure/en.ts';
import { facilitiesMessages } from '../facilities/en.ts';
import { feedbackMessages } from '../feedback/en.ts';
import { gatewayMessages } from '../gateway/en.ts';
import { glucoseMessages } from '../glucose/en.ts';
import { importMessages } from '../import/en.ts';
import { readerMessages } from '../import/reader/en.ts';
import { tableMessages } from '../import/reader/table/en.ts';
import { importScreenMessages } from '../import/screens-en.ts';
import { incidentMessages } from '../incidents/en.ts';
import { installedMessages } from '../installed/en.ts';
import { languageMessages } from '../languages/en.ts';
import { manageMessages } from '../manage/en.ts';
import { mealMessages } from '../meals/en.ts';
import { medicineMessages } from '../medicines/en.ts';
import { noteMessages } from '../notes/en.ts';
import { notificationMessages } from '../notifications/en.ts';
import { peopleMessages } from '../people/en.ts';
import { periodsMessages } from '../periods/en.ts';
import { pickListsMessages } from '../pick-lists/en.ts';
import { reminderMessages } from '../reminders/en.ts';
import { removalsMessages } from '../removals/en.ts';
import { reportMessages } from '../reports/en.ts';
import { summaryMessages } from '../reports/summary-en.ts';
import { requestsMessages } from '../requests/en.ts';
import { securityMessages } from '../security/en.ts';
import { sensorMessages } from '../sensor/en.ts';
import { serverRangesMessages } from '../server-ranges/en.ts';
import { supplyMessages } from '../supplies/en.ts';
import { supplyOrderMessages } from '../supply-orders/en.ts';
import { taskMessages } from '../tasks/en.ts';
import { teamAdminMessages } from '../team-admin/en.ts';
import { threadMessages } from '../thread/en.ts';
import { visitMessages } from '../visits/en.ts';
import { wearableMessages } from '../wearables/en.ts';
import { appMessages } from './en/app.ts';
import { inputMessages } from './en/input.ts';
import { recordMessages } from './en/record.ts';
import { syncMessages } from './en/sync.ts';

/** Every text that a user reads. A message is a string, or `one` and `other` chosen by `count`. */
export const en = {
  ...appMessages,
  ...inputMessages,
  ...recordMessages,
  ...syncMessages,
  ...languageMessages,
  ...accountMessages,
  ...alertMessages,
  ...bloodPressureMessages,
  ...glucoseMessages,
  ...medicineMessages,
  ...supplyMessages,
  ...supplyOrderMessages,
  ...cardMessages,
  ...mealMessages,
  ...incidentMessages,
  ...notificationMessages,
  ...reminderMessages,
  ...appointmentMessages,
  ...checkInMessages,
  ...wearableMessages,
  ...manageMessages,
  ...channelMessages,
  ...noteMessages,
  ...visitMessages,
  ...peopleMessages,
  ...taskMessages,
  ...threadMessages,
  ...attachmentMessages,
  ...securityMessages,
  ...devicesMessages,
  ...installedMessages,
  ...accountAdminMessages,
  ...teamAdminMessages,
  ...removalsMessages,
  ...erasureMessages,
  ...auditMessages,
  ...feedbackMessages,
  ...periodsMessages,
  ...facilitiesMessages,
  ...pickListsMessages,
  ...chartMessages,
  ...requestsMessages,
  ...serverRangesMessages,
  ...importMessages,
  ...readerMessages,
  ...tableMessages,
  ...importScreenMessages,
  ...sensorMessages,
  ...reportMessages,
  ...summaryMessages,
  ...driveMessages,
  ...gatewayMessages,
  ...backupsMessages,
};
