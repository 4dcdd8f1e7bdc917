import { accountAdminMessages } from '../account-admin/es.ts';
import { accountMessages } from '../accounts/es.ts';
import { alertMessages } from '../alerts/es.ts';
import { appointmentMessages } from '../appointments/es.ts';
import { auditMessages } from '../audit/es.ts';
import { backupsMessages } from '../backups/es.ts';
import { bloodPressureMessages } from '../blood-pressure/es.ts';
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
import { notificationMessages } from '../notifications/es.ts';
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
  ...accountMessages,
  ...alertMessages,
  ...bloodPressureMessages,
  ...glucoseMessages,
  ...incidentMessages,
  ...notificationMessages,
  ...appointmentMessages,
  ...checkInMessages,
  ...devicesMessages,
  ...accountAdminMessages,
  ...erasureMessages,
  ...auditMessages,
  ...feedbackMessages,
  ...facilitiesMessages,
  ...importMessages,
  ...readerMessages,
  ...tableMessages,
  ...importScreenMessages,
  ...driveMessages,
  ...gatewayMessages,
  ...backupsMessages,
};
