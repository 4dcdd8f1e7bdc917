import { accountAdminMessages } from '../account-admin/es.ts';
import { accountMessages } from '../accounts/es.ts';
import { alertMessages } from '../alerts/es.ts';
import { appointmentMessages } from '../appointments/es.ts';
import { attachmentMessages } from '../attachments/es.ts';
import { auditMessages } from '../audit/es.ts';
import { backupsMessages } from '../backups/es.ts';
import { bloodPressureMessages } from '../blood-pressure/es.ts';
import { cardMessages } from '../cards/es.ts';
import { channelMessages } from '../channels/es.ts';
import { chartMessages } from '../chart/es.ts';
import { checkInMessages } from '../check-ins/es.ts';
import { devicesMessages } from '../devices/es.ts';
import { driveMessages } from '../drive/es.ts';
import { erasureMessages } from '../erasure/es.ts';
import { facilitiesMessages } from '../facilities/es.ts';
import { feedbackMessages } from '../feedback/es.ts';
import { gatewayMessages } from '../gateway/es.ts';
import { glucoseMessages } from '../glucose/es.ts';
import { importMessages } from '../import/es.ts';
import { readerMessages } from '../import/reader/es.ts';
import { tableMessages } from '../import/reader/table/es.ts';
import { importScreenMessages } from '../import/screens-es.ts';
import { incidentMessages } from '../incidents/es.ts';
import { installedMessages } from '../installed/es.ts';
import { languageMessages } from '../languages/es.ts';
import { manageMessages } from '../manage/es.ts';
import { mealMessages } from '../meals/es.ts';
import { medicineMessages } from '../medicines/es.ts';
import { noteMessages } from '../notes/es.ts';
import { notificationMessages } from '../notifications/es.ts';
import { peopleMessages } from '../people/es.ts';
import { periodsMessages } from '../periods/es.ts';
import { pickListsMessages } from '../pick-lists/es.ts';
import { reminderMessages } from '../reminders/es.ts';
import { removalsMessages } from '../removals/es.ts';
import { reportMessages } from '../reports/es.ts';
import { summaryMessages } from '../reports/summary-es.ts';
import { requestsMessages } from '../requests/es.ts';
import { securityMessages } from '../security/es.ts';
import { sensorMessages } from '../sensor/es.ts';
import { serverRangesMessages } from '../server-ranges/es.ts';
import { supplyMessages } from '../supplies/es.ts';
import { supplyOrderMessages } from '../supply-orders/es.ts';
import { taskMessages } from '../tasks/es.ts';
import { teamAdminMessages } from '../team-admin/es.ts';
import { threadMessages } from '../thread/es.ts';
import { visitMessages } from '../visits/es.ts';
import { wearableMessages } from '../wearables/es.ts';
import { appMessages } from './es/app.ts';
import { inputMessages } from './es/input.ts';
import { recordMessages } from './es/record.ts';
import { syncMessages } from './es/sync.ts';

/** Every message in Latin American Spanish, addressing the reader as “usted”. */
export const es = {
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
