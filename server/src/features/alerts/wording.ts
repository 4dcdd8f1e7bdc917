import type { Alert } from '@kith/shared/alerts/entities';
import { dated, phrase } from '@kith/shared/messages/wording';
import type { Words } from '@kith/shared/notifications/words';
import { type Person, shortName } from '@kith/shared/people/entities';

import { kith } from '../../sync/write.ts';

const freshForMs = 5 * 60_000;

/** An alert that is not about the last few minutes says when its reading was taken, on the person's clock. */
export function wordAlert(alert: Alert, person: Person, now: string): Words {
  const { headline, detail, takenAt, recordedByName: name } = alert;
  const fresh = Math.abs(Date.parse(now) - Date.parse(takenAt)) <= freshForMs;
  const when = dated(takenAt, person.timeZone, 'moment');
  const key = alert.recordedBy === kith.id ? 'alert.bodyUnnamed' : 'alert.body';
  const body = phrase(fresh ? key : `${key}Late`, { detail, name, when });
  return {
    title: phrase('alert.title', { person: shortName(person), headline }),
    body: alert.repeats > 0 ? phrase('alert.bodyAgain', { body }) : body,
  };
}
