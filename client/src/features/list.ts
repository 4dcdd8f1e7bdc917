import { appointments } from './appointments/feature.tsx';
import { attachments } from './attachments/feature.tsx';
import { bloodPressure } from './blood-pressure/feature.tsx';
import { chart } from './chart/feature.tsx';
import { checkIns } from './check-ins/feature.tsx';
import type { Feature, Outline } from './feature.ts';
import { glucose } from './glucose/feature.tsx';
import { imports } from './import/feature.tsx';
import { incidents } from './incidents/feature.tsx';
import { installed } from './installed/feature.tsx';
import { manage } from './manage/feature.tsx';
import { meals } from './meals/feature.tsx';
import { medicines } from './medicines/feature.tsx';
import { notes } from './notes/feature.tsx';
import { notifications } from './notifications/feature.ts';
import { people } from './people/feature.tsx';
import { reminders } from './reminders/feature.tsx';
import { requests } from './requests/feature.ts';
import { supplies } from './supplies/feature.tsx';
import { supplyOrders } from './supply-orders/feature.ts';
import { tasks } from './tasks/feature.tsx';
import { thread } from './thread/feature.tsx';
import { visits } from './visits/feature.tsx';
import { wearables } from './wearables/feature.tsx';

/** In the order of Today's cards and the Record sheet. */
export const features: Feature[] = [
  bloodPressure,
  glucose,
  medicines,
  meals,
  checkIns,
  appointments,
  tasks,
  notes,
  incidents,
  visits,
  supplies,
  supplyOrders,
  reminders,
  wearables,
  thread,
  attachments,
  imports,
  people,
  chart,
  requests,
  notifications,
  installed,
  manage,
];

export const outlines = features.flatMap((feature) => feature.outlines ?? []);
export const recordActions = features.flatMap((feature) => feature.recordActions ?? []);

export const outlineOf = (entity: string): Outline | undefined =>
  outlines.find((one) => one.entity.name === entity);
