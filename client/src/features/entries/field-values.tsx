import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import type { Values } from '@kith/shared/model/merge';
import type { ReactNode } from 'react';
import { Facts } from '../../ui/section.tsx';
import type { Kind } from '../feature.ts';

/** Nothing where the field is empty, or is one that this release does not know. */
function showField(kind: Kind, field: string, value: unknown, personId: string): ReactNode {
  const view = kind.fields[field];
  if (!view || value === undefined || value === null) return undefined;
  if (view.show) return view.show(value, personId);
  return typeof value === 'number' ? withDecimalMark(value) : String(value);
}

export function FieldValue({
  kind,
  field,
  value,
  personId,
}: {
  kind: Kind;
  field: string;
  value: unknown;
  personId: string;
}): ReactNode {
  return (
    <span className="typed" dir="auto">
      {showField(kind, field, value, personId) || <i className="muted">{t('entry.empty')}</i>}
    </span>
  );
}

export function FieldValues({
  kind,
  values,
  personId,
}: {
  kind: Kind;
  values: Values;
  personId: string;
}): ReactNode {
  const facts = Object.entries(kind.fields).flatMap(([field, view]) =>
    view ? [{ label: t(view.label), value: showField(kind, field, values[field], personId) }] : [],
  );
  return <Facts facts={facts} />;
}
