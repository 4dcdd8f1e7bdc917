import { accounts } from './accounts/mutations.ts';
import { alerts } from './alerts/mutations.ts';

import { appointments } from './appointments/mutations.ts';

import { defineAttachments } from './attachments/mutations.ts';

import { bloodPressure } from './blood-pressure/mutations.ts';
import { chart } from './chart/mutations.ts';
import { checkIns } from './check-ins/mutations.ts';
import { facilities } from './facilities/mutations.ts';
import { feedback } from './feedback/mutations.ts';
import { glucose } from './glucose/mutations.ts';
import { imports } from './import/mutations.ts';
import { incidents } from './incidents/mutations.ts';
import { meals } from './meals/mutations.ts';
import { medicines } from './medicines/mutations.ts';
import { createRegistry, type Registry } from './model/registry.ts';
import { notes } from './notes/mutations.ts';
import { notifications } from './notifications/mutations.ts';
import { people } from './people/mutations.ts';
import { periods } from './periods/mutations.ts';
import { pickLists } from './pick-lists/mutations.ts';
import { reminders } from './reminders/mutations.ts';
import { removals } from './removals/mutations.ts';
import { requests } from './requests/mutations.ts';
import { settings } from './settings/entities.ts';
import { supplies } from './supplies/mutations.ts';
import { supplyOrders } from './supply-orders/mutations.ts';
import { tasks } from './tasks/mutations.ts';
import { thread } from './thread/mutations.ts';
import { visits } from './visits/mutations.ts';
import { wearables } from './wearables/mutations.ts';

export const attachments = defineAttachments(() => registry);

export const features = [
  accounts,
  settings,
  people,
  alerts,
  notifications,
  bloodPressure,
  glucose,
  medicines,
  supplies,
  supplyOrders,
  meals,
  incidents,
  reminders,
  checkIns,
  wearables,
  tasks,
  notes,
  visits,
  thread,
  removals,
  feedback,
  periods,
  facilities,
  pickLists,
  chart,
  requests,
  imports,
  appointments,
  attachments,
];

export const registry: Registry = createRegistry(features);
