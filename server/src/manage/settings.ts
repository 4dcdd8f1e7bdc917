import { inEnglish, t } from '@kith/shared/messages/translate';
import { rowsOf } from '@kith/shared/model/entity';
import type { Actor } from '@kith/shared/model/transaction';
import { type SyncSettings, settingNames, syncSettings } from '@kith/shared/settings/entities';
import { settingText } from '@kith/shared/settings/words';
import { audit } from '../audit/audit.ts';
import type { Sql } from '../db/pool.ts';
import type { Store } from '../sync/store.ts';
import { selectRows } from '../sync/tables.ts';
import { write } from '../sync/write.ts';

export async function readSyncSettings(sql: Sql): Promise<SyncSettings> {
  const [row] = rowsOf(syncSettings, await selectRows(sql, syncSettings, {}));
  if (!row) throw new Error('The row of settings is missing');
  return row;
}

export function changeSettings(store: Store, by: Actor, changes: Partial<SyncSettings>): Promise<void> {
  return write(store, ['settings'], async (batch) => {
    const before = await readSyncSettings(batch.sql);
    const after = { ...before, ...changes };
    const names = settingNames
      .filter((name) => after[name] !== before[name])
      .map((name) => inEnglish(() => `${t(`serverSettings.${name}`)} (${settingText(after[name])})`));
    if (names.length === 0) return;
    await batch.run(by, undefined, (tx) => tx.update(syncSettings, before.id, changes));
    await audit(batch.sql, { by: by.id, action: 'settingsSet', detail: { names: names.join(', ') } });
  });
}
