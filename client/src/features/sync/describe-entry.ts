import { registry } from '@kith/shared/features';
import { isMessageKey, t } from '@kith/shared/messages/translate';
import { personNamedBy, subjectOf } from '@kith/shared/model/dependencies';
import { textOf } from '@kith/shared/model/entity';
import type { Values } from '@kith/shared/model/merge';
import type { Entry } from '../../outbox/entry.ts';
import type { Kind } from '../feature.ts';
import { kindOf } from '../later-list.ts';

export interface Described {
  title: string;
  personName: string | undefined;
  personId: string;
  kind: Kind | undefined;
  /** What the user typed, where the entry makes or edits a record. */
  typed?: { as: 'create' | 'edit'; values: Values };
}

export const valuesIn = (value: unknown): Values =>
  typeof value === 'object' && value !== null ? { ...value } : {};

/** An entry in plain words, from the entry alone: its record may no longer be on this device. */
export function describeEntry({ name, args, personName }: Entry): Described {
  const values = valuesIn(args);
  const mutation = registry.mutations.get(name);
  const created = kindOf(mutation?.creates?.name ?? '');
  const kind = created ?? kindOf(mutation?.target?.name ?? '');
  const [own, action] = [`mutation.${name}`, `mutation.any.${name.split('.').at(-1)}`];
  const label = t(kind?.label ?? 'sync.entry');
  const typed: Described['typed'] = created
    ? { as: 'create', values }
    : 'changes' in values
      ? { as: 'edit', values: valuesIn(values.changes) }
      : undefined;
  return {
    title: isMessageKey(own) ? t(own) : !created && isMessageKey(action) ? t(action, { kind: label }) : label,
    personName: personName ?? (created ? textOf({ id: '', ...values }, 'name') : undefined),
    personId: personNamedBy(args) ?? subjectOf(args) ?? '',
    kind,
    typed,
  };
}
