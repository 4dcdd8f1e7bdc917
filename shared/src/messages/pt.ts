import { alertMessages } from '../alerts/pt.ts';
import { bloodPressureMessages } from '../blood-pressure/pt.ts';
import { glucoseMessages } from '../glucose/pt.ts';
import { notificationMessages } from '../notifications/pt.ts';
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
  ...alertMessages,
  ...bloodPressureMessages,
  ...glucoseMessages,
  ...notificationMessages,
};
