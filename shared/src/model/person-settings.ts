import * as z from 'zod/mini';
import { deriveId } from './derive-id.ts';
import { defineEditor, type Editor } from './edit-mutations.ts';
import { type Editable, editRecord } from './editing.ts';
import type { Row } from './entity.ts';
import { id } from './fields.ts';
import type { Values } from './merge.ts';
import { defineMutation, type Mutation } from './mutation.ts';
import type { Transaction } from './transaction.ts';

type SetArgs = { personId: string; changes: Values; base: Values };

export interface PersonSettings<S> {
  editor: Editor;
  /** An edit that also works on the defaults, before the person has a record of their own. */
  set: Mutation<SetArgs, SetArgs>;
  /** The settings of the transaction's person. */
  of(tx: Transaction): Promise<S>;
}

/** Declares `<entity>.set` and `<entity>.edit` for a kind of which each person has one record or none. */
export function definePersonSettings<S extends Values, R extends Row & S>(
  editable: Editable<R>,
  defaults: S,
): PersonSettings<S> {
  const { entity, right, fields } = editable;
  const editor = defineEditor(entity.name, editable);
  // A queue's entries are mostly about one person, so the last id is remembered.
  let last: { personId: string; id: string } | undefined;
  const stored = (tx: Transaction): Promise<R | undefined> => {
    const { personId = '' } = tx;
    if (last?.personId !== personId) last = { personId, id: deriveId(entity.name, personId) };
    return tx.find(entity, last.id);
  };
  return {
    editor,
    of: async (tx) => (await stored(tx)) ?? defaults,
    set: defineMutation({
      name: `${entity.name}.set`,
      args: z.object({
        personId: id,
        changes: z.partial(z.strictObject(fields)),
        base: z.partial(z.object(fields)),
      }),
      permission: right,
      async effect(tx, { personId, changes, base }) {
        const own = { id: deriveId(entity.name, personId), personId, ...defaults, ...tx.stamp };
        if (!(await stored(tx))) await tx.create(entity, entity.schema.parse(own));
        await editRecord(tx, editor, { id: own.id, changes, base: { ...defaults, ...base } });
      },
    }),
  };
}
