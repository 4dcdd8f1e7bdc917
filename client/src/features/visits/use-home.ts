import { type Home, home } from '@kith/shared/visits/places';
import { type Shown, useRecords } from '../../device/use-records.ts';

/** Null where none has been set. */
export function useHome(personId: string): Shown<Home> | null | undefined {
  const found = useRecords(home, { where: { personId } });
  return found && (found[0] ?? null);
}
