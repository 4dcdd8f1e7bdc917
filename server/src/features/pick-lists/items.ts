import { t } from '@kith/shared/messages/translate';
import { fold } from '@kith/shared/model/fold';
import { differing } from '@kith/shared/model/merge';
import { Refusal } from '@kith/shared/model/refusal';
import type { Actor } from '@kith/shared/model/transaction';
import { type PickListItem, pickListItem, pickListLimits } from '@kith/shared/pick-lists/entities';
import { audit } from '../../audit/audit.ts';
import type { Store } from '../../sync/store.ts';
import { write } from '../../sync/write.ts';

const lock = ['pickLists'];

function requireRoom(others: PickListItem[], saved: PickListItem): void {
  const max = pickListLimits.items;
  if (others.length >= max) throw new Refusal('tooManyItems', t('refusal.tooManyItems', { max }));
  const sameList = others.filter(({ list }) => list === saved.list);
  if (sameList.some(({ label }) => fold(label) === fold(saved.label))) throw new Refusal('itemLabelTaken');
  if (
    sameList.some(
      ({ system, code }) => fold(system) === fold(saved.system) && fold(code) === fold(saved.code),
    )
  )
    throw new Refusal('itemCodeTaken');
}

export function saveItem(store: Store, by: Actor, given: PickListItem): Promise<void> {
  return write(store, lock, (batch) =>
    batch.run(by, undefined, async (tx) => {
      const before = await tx.find(pickListItem, given.id);
      // A renamed item is the admin's own, and no longer takes its name from the messages.
      const renamed = before && (before.label !== given.label || before.starter !== given.starter);
      const saved = renamed ? { ...given, starter: null } : given;
      if (before && differing(saved, before).length === 0) return;
      const others = (await tx.list(pickListItem)).filter(({ id }) => id !== saved.id);
      requireRoom(others, saved);
      await (before ? tx.update(pickListItem, saved.id, saved) : tx.create(pickListItem, saved));
      const action = before ? 'itemChanged' : 'itemAdded';
      await audit(batch.sql, { by: by.id, action, detail: { code: saved.code } });
    }),
  );
}

export function deleteItem(store: Store, by: Actor, id: string): Promise<void> {
  return write(store, lock, (batch) =>
    batch.run(by, undefined, async (tx) => {
      const stored = await tx.find(pickListItem, id);
      if (!stored) return;
      await tx.erase(pickListItem, id);
      await audit(batch.sql, { by: by.id, action: 'itemDeleted', detail: { code: stored.code } });
    }),
  );
}
