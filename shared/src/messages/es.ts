import { alertMessages } from '../alerts/es.ts';
import { bloodPressureMessages } from '../blood-pressure/es.ts';
import { glucoseMessages } from '../glucose/es.ts';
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
  ...alertMessages,
  ...bloodPressureMessages,
  ...glucoseMessages,
  ...notificationMessages,
};
