import type { ChartKind } from '@kith/shared/chart/entities';
import { pathFor } from '../people/use-people.ts';

export const chartPath = '/chart';
export const newEntryPath = '/chart/new';

export const pathToAdd = (person: { id: string }, kind: ChartKind): string =>
  `${pathFor(newEntryPath, person)}&kind=${kind}`;
