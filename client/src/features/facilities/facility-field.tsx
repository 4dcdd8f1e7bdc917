import { type Facility, organisation } from '@kith/shared/facilities/entities';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { useRemembered } from '../../device/use-records.ts';
import { SelectField } from '../../ui/field.tsx';
import { useFacilities } from './use-facilities.ts';

interface Props {
  value: string | null;
  onChange(id: string | null): void;
  problem?: string;
  /** "No facility" is an answer. */
  optional?: boolean;
}

/** Offers the open facilities, and the chosen one whatever has become of it. Namesakes show their organisation. */
export function FacilityField({ value, onChange, problem, optional }: Props): ReactNode {
  const facilities = useFacilities();
  const organisations = useRemembered(organisation) ?? [];
  const offered = facilities?.filter(({ id, closed }) => !closed || id === value) ?? [];

  function labelOf({ id, name, closed, organisationId }: Facility): string {
    if (closed) return t('facility.closedNamed', { name });
    if (!offered.some((other) => other.name === name && other.id !== id)) return name;
    const parent = organisations.find((one) => one.id === organisationId);
    return parent ? t('facility.inOrganisation', { name, organisation: parent.name }) : name;
  }

  const options = offered.map((one) => ({ value: one.id, label: labelOf(one) }));
  if (value && facilities && !offered.some(({ id }) => id === value))
    options.unshift({ value, label: t('facility.gone') });
  if (optional || !value)
    options.unshift({ value: '', label: t(optional ? 'facility.none' : 'facility.choose') });
  return (
    <SelectField
      label={t('facility.title')}
      options={options}
      value={value ?? ''}
      problem={problem}
      onChange={(id) => onChange(id || null)}
    />
  );
}
