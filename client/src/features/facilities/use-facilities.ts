import { type Facility, facility } from '@kith/shared/facilities/entities';
import { useRemembered } from '../../device/use-records.ts';

/** By name, with the closed ones. */
export const useFacilities = (): Facility[] | undefined =>
  useRemembered(facility)?.toSorted((a, b) => a.name.localeCompare(b.name));

export const useFacility = (id: string | null | undefined): Facility | undefined =>
  useRemembered(facility)?.find((one) => one.id === id);
