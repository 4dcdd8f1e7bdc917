import { t } from '@kith/shared/messages/translate';
import { useOutbox } from '../../device/use-outbox.ts';
import type { Entry } from '../../outbox/entry.ts';
import { heldEntries } from '../../outbox/hold.ts';
import type { Outbox } from '../../outbox/outbox.ts';
import { blockedEntries } from '../../outbox/repair.ts';
import type { Listed } from './entry-sheet.tsx';
import { reasonText } from './reason-text.ts';

function classify(entries: Entry[]): Listed[] {
  const blocked = blockedEntries(entries.filter(({ state }) => state === 'refused'));
  const held = heldEntries(
    entries.filter(({ state }) => state === 'waiting'),
    new Date(),
  );
  return entries
    .filter(({ quiet }) => !quiet)
    .map((entry): Listed => {
      if (blocked.has(entry)) return { entry, standing: 'blocked', reason: t('sync.blockedReason') };
      if (held.has(entry)) return { entry, standing: 'held', reason: t('sync.heldReason') };
      return {
        entry,
        standing: entry.state === 'confirmed' ? 'sent' : entry.state,
        reason:
          reasonText(entry) ?? (entry.bulk && entry.state === 'waiting' ? t('sync.bulkReason') : undefined),
      };
    });
}

const readAll = async (outbox: Outbox): Promise<Listed[]> =>
  classify(await outbox.list('refused', 'waiting', 'sent', 'confirmed'));

/** Oldest first. */
export const useEntries = (): Listed[] | undefined => useOutbox(readAll);
