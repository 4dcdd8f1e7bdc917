import { accountAdminMessages } from '../account-admin/pt.ts';
import { accountMessages } from '../accounts/pt.ts';
import { alertMessages } from '../alerts/pt.ts';
import { appointmentMessages } from '../appointments/pt.ts';
import { attachmentMessages } from '../attachments/pt.ts';
import { auditMessages } from '../audit/pt.ts';
import { backupsMessages } from '../backups/pt.ts';
import { bloodPressureMessages } from '../blood-pressure/pt.ts';
import { cardMessages } from '../cards/pt.ts';
import { channelMessages } from '../channels/pt.ts';
import { chartMessages } from '../chart/pt.ts';
import { checkInMessages } from '../check-ins/pt.ts';
import { devicesMessages } from '../devices/pt.ts';
import { driveMessages } from '../drive/pt.ts';
import { erasureMessages } from '../erasure/pt.ts';
import { facilitiesMessages } from '../facilities/pt.ts';
import { feedbackMessages } from '../feedback/pt.ts';
import { gatewayMessages } from '../gateway/pt.ts';
import { glucoseMessages } from '../glucose/pt.ts';
import { importMessages } from '../import/pt.ts';
import { readerMessages } from '../import/reader/pt.ts';
import { tableMessages } from '../import/reader/table/pt.ts';
import { importScreenMessages } from '../import/screens-pt.ts';
import { incidentMessages } from '../incidents/pt.ts';
import { installedMessages } from '../installed/pt.ts';
import { languageMessages } from '../languages/pt.ts';
import { manageMessages } from '../manage/pt.ts';
import { mealMessages } from '../meals/pt.ts';
import { medicineMessages } from '../medicines/pt.ts';
import { noteMessages } from '../notes/pt.ts';
import { notificationMessages } from '../notifications/pt.ts';
import { peopleMessages } from '../people/pt.ts';
import { periodsMessages } from '../periods/pt.ts';
import { pickListsMessages } from '../pick-lists/pt.ts';
import { reminderMessages } from '../reminders/pt.ts';
import { removalsMessages } from '../removals/pt.ts';
import { reportMessages } from '../reports/pt.ts';
import { summaryMessages } from '../reports/summary-pt.ts';
import { requestsMessages } from '../requests/pt.ts';
import { securityMessages } from '../security/pt.ts';
import { sensorMessages } from '../sensor/pt.ts';
import { serverRangesMessages } from '../server-ranges/pt.ts';
import { supplyMessages } from '../supplies/pt.ts';
import { supplyOrderMessages } from '../supply-orders/pt.ts';
import { taskMessages } from '../tasks/pt.ts';
import { teamAdminMessages } from '../team-admin/pt.ts';
import { threadMessages } from '../thread/pt.ts';
import { visitMessages } from '../visits/pt.ts';
import { wearableMessages } from '../wearables/pt.ts';
import { appMessages } from './pt/app.ts';
import { inputMessages } from './pt/input.ts';
import { recordMessages } from './pt/record.ts';
import { syncMessages } from './pt/sync.ts';

/** Every message in Brazilian Portuguese, addressing the reader as “você”. */
export const pt = {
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
