import { isAwaiting, type RetryCode } from './push.ts';

function field(args: unknown, name: string): unknown {
  return typeof args === 'object' && args !== null ? Reflect.get(args, name) : undefined;
}

function idField(args: unknown, name: string): string | undefined {
  const value = field(args, name);
  return typeof value === 'string' ? value.toLowerCase() : undefined;
}

/** The record that a mutation makes or changes. It can be read even where the mutation is unknown. */
export const subjectOf = (args: unknown): string | undefined => idField(args, 'id');

export const personNamedBy = (args: unknown): string | undefined => idField(args, 'personId');

/** Whatever in the arguments could be a record's id. */
export function idsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.length === 36 ? [value.toLowerCase()] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(idsIn) : [];
}

/** An entry is only listed in its visit, so a visit that has to wait need not hold back a danger. */
export const withoutVisit = (args: unknown): unknown =>
  field(args, 'visitId') ? Object.assign({}, args, { visitId: null }) : args;

/** Mutations that have not gone through, and so the later ones that depend on them. */
export class Blockage {
  readonly #subjects = new Set<string>();
  readonly #awaiting = new Set<string | undefined>();

  /**
   * Every mutation names its person, so only the one that makes a person blocks by that id.
   * Otherwise a profile edit that has to wait would hold back all of that person's readings.
   */
  add(args: unknown, why?: RetryCode): void {
    const subject = subjectOf(args);
    if (subject === undefined || subject === personNamedBy(args) || this.#awaiting.has(subject)) return;
    (isAwaiting(why) ? this.#awaiting : this.#subjects).add(subject);
  }

  /**
   * A mutation depends on an earlier one if its arguments mention that one's record. A wait after a
   * restore can last for weeks, so it holds back only changes to the same record: a reading that merely
   * mentions it goes through, and what does need the record is told to wait by its own effect.
   */
  blocks(args: unknown): boolean {
    if (this.#awaiting.has(subjectOf(args))) return true;
    return this.#subjects.size > 0 && idsIn(args).some((id) => this.#subjects.has(id));
  }
}
