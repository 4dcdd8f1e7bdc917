import { alerts } from './alerts/later.tsx';
import { appointments } from './appointments/later.tsx';
import { attachments } from './attachments/later.ts';
import { bloodPressure } from './blood-pressure/later.tsx';
import { cards } from './cards/later.ts';
import { chart } from './chart/later.ts';
import { checkIns } from './check-ins/later.tsx';
import { devices } from './devices/later.ts';
import { drive } from './drive/later.ts';
import type { Kind, Later } from './feature.ts';
import { feedback } from './feedback/later.ts';
import { glucose } from './glucose/later.tsx';
import { imports } from './import/later.ts';
import { incidents } from './incidents/later.tsx';
import { installed } from './installed/later.ts';
import { manage } from './manage/later.ts';
import { meals } from './meals/later.tsx';
import { medicines } from './medicines/later.tsx';
import { notes } from './notes/later.tsx';
import { notifications } from './notifications/later.ts';
import { people } from './people/later.ts';
import { reminders } from './reminders/later.tsx';
import { reports } from './reports/later.ts';
import { requests } from './requests/later.tsx';
import { security } from './security/later.ts';
import { sensor } from './sensor/later.ts';
import { summary } from './summary/later.ts';
import { supplies } from './supplies/later.tsx';
import { supplyOrders } from './supply-orders/later.ts';
import { tasks } from './tasks/later.tsx';
import { thread } from './thread/later.ts';
import { visits } from './visits/later.tsx';
import { wearables } from './wearables/later.ts';

/** In the order of More's rows. Nothing in the first script imports this. */
export const laterParts: Later[] = [
  bloodPressure,
  glucose,
  sensor,
  medicines,
  chart,
  meals,
  checkIns,
  appointments,
  tasks,
  notes,
  incidents,
  visits,
  cards,
  supplies,
  supplyOrders,
  requests,
  reminders,
  wearables,
  thread,
  attachments,
  reports,
  summary,
  imports,
  drive,
  people,
  alerts,
  notifications,
  security,
  devices,
  installed,
  feedback,
  manage,
];

export const kinds = laterParts.flatMap((part) => part.kinds ?? []);

export const kindOf = (entity: string): Kind | undefined => kinds.find((kind) => kind.entity.name === entity);
