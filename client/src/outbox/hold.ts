import { lateAfterMs } from '@kith/shared/model/arrival';
import { idsIn, subjectOf } from '@kith/shared/model/dependencies';
import type { Entry } from './entry.ts';

/** The waiting entries that are held for review. One that a later entry needs in order to go is not held. */
export function heldEntries(waiting: Entry[], now: Date): Set<Entry> {
  const held = new Set<Entry>();
  if (!waiting.some(({ hold }) => hold === 'whenLate')) return held;
  const needed = new Set<string>();
  for (const entry of waiting.toReversed()) {
    const late =
      entry.hold === 'whenLate' && !entry.alerts && now.getTime() - Date.parse(entry.madeAt) > lateAfterMs;
    const subject = subjectOf(entry.args);
    if (late && (subject === undefined || !needed.has(subject))) held.add(entry);
    else for (const id of idsIn(entry.args)) needed.add(id);
  }
  return held;
}
