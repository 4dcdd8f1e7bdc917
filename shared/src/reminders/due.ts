import { type Clock, latestOccurrence, nextOccurrences, type Occurrence } from './occurrences.ts';
import type { Recurring } from './timing.ts';

type Progress = Pick<Recurring, 'nextDueAt' | 'nextDueOn' | 'lastFiredOn'>;
type Scheduled = Pick<Recurring, 'timing'> & Progress;

/** What fires now, if anything, and what is stored once it has. */
export interface Step {
  fires: Occurrence | undefined;
  progress: Progress;
}

export interface Retiming {
  timedAt: string;
  newRecurrence: boolean;
}

function nextDue(
  { timing, lastFiredOn }: Pick<Recurring, 'timing' | 'lastFiredOn'>,
  clock: Clock,
  now: string,
): Progress {
  const [next] = nextOccurrences(timing, clock, now, 1, lastFiredOn);
  return { nextDueAt: next?.at ?? null, nextDueOn: next?.on ?? null, lastFiredOn };
}

/**
 * Brings a record up to now, whether time has passed or something that it depends on has changed.
 *
 * - No day fires twice, nor after a later day has, unless a user has since chosen another recurrence.
 * - Of the occurrences that are owed, only the latest fires.
 * - One is owed if it is on or after the day that was waited for. So a new zone or preferred time
 *   that puts today's in the past fires it at once.
 * - Where the timing itself is new, one is owed if it came after `timedAt`, when a user chose that timing.
 */
export function step(row: Scheduled, clock: Clock, now: string, change?: Retiming): Step {
  const { timedAt, newRecurrence } = change ?? {};
  const latest = latestOccurrence(row.timing, clock, now);
  const isOwed = ({ on, at }: Occurrence): boolean =>
    on > (row.lastFiredOn ?? '') &&
    (timedAt === undefined ? row.nextDueOn !== null && on >= row.nextDueOn : at > timedAt);
  const fires = latest && isOwed(latest) ? latest : undefined;
  const lastFiredOn = fires?.on ?? (newRecurrence ? null : row.lastFiredOn);
  return { fires, progress: nextDue({ timing: row.timing, lastFiredOn }, clock, now) };
}
