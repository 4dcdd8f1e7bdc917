import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { useFacilities } from './use-facilities.ts';

export function FacilityName({ id }: { id: string }): ReactNode {
  const facilities = useFacilities();
  if (!facilities) return null;
  const found = facilities.find((one) => one.id === id);
  if (!found) return t('facility.gone');
  return <bdi>{found.closed ? t('facility.closedNamed', { name: found.name }) : found.name}</bdi>;
}
