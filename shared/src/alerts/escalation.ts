import * as z from 'zod/mini';
import { defineEntity } from '../model/entity.ts';
import { id, stamp, wholeNumber } from '../model/fields.ts';
import { definePersonSettings } from '../model/person-settings.ts';
import { earlierOf, later, minuteMs } from '../model/zoned-time.ts';

const repeatsForMinutes = 120;

const timingFields = { repeatMinutes: wholeNumber(1, 60), widenMinutes: wholeNumber(1, repeatsForMinutes) };
export const defaultTiming = { repeatMinutes: 5, widenMinutes: 15 };
export type Timing = typeof defaultTiming;

export const timingEntity = defineEntity({
  name: 'alertTiming',
  scope: 'person',
  seenBy: 'readRecord',
  schema: z.object({ id, personId: id, ...timingFields, ...stamp }),
});

export const alertTiming = definePersonSettings(
  { entity: timingEntity, right: 'planCare', fields: timingFields },
  defaultTiming,
);

/** All of this counts from when the server got the alert, so one that arrives late has its full run. */
export const widensAt = (raisedAt: string, { widenMinutes }: Timing): string =>
  later(raisedAt, widenMinutes * minuteMs);

/** The next repeat or the widening, whichever is first after `now`. Null once it has stopped repeating. */
export function nextEscalation(raisedAt: string, timing: Timing, now: string): string | null {
  const elapsed = (Date.parse(now) - Date.parse(raisedAt)) / minuteMs;
  const minutes = (Math.floor(elapsed / timing.repeatMinutes) + 1) * timing.repeatMinutes;
  const [repeat, widen] = [later(raisedAt, minutes * minuteMs), widensAt(raisedAt, timing)];
  if (widen > now) return earlierOf(repeat, widen);
  return minutes <= repeatsForMinutes ? repeat : null;
}
