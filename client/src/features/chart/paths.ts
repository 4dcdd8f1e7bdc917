import type { ChartKind } from '@kith/shared/chart/entities';

export const chartPath = '/chart';
export const newEntryPath = '/chart/new';

export const pathToAdd = (personId: string, kind: ChartKind, visitId?: string): string =>
  `${newEntryPath}?${new URLSearchParams({ person: personId, kind, ...(visitId && { visit: visitId }) })}`;
