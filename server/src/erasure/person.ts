import { account } from '@kith/shared/accounts/entities';
import { notification } from '@kith/shared/alerts/entities';
import { replaceWords } from '@kith/shared/erasure/names';
import { inEnglish, t } from '@kith/shared/messages/translate';
import { receipt } from '@kith/shared/model/core-entities';
import { Refusal } from '@kith/shared/model/refusal';
import { retold } from '@kith/shared/notifications/words';
import { audit } from '../audit/audit.ts';
import type { Sql } from '../db/pool.ts';
import { freeSlotsOfErased } from '../features/appointments/erasure.ts';
import type { Store } from '../sync/store.ts';
import { columnsNamed, quote } from './catalogue.ts';
import { markErased, wasErased, withoutPeople } from './erased.ts';
import { holdFeeds, holding, idsFrom } from './holding.ts';
import { deletePersonRows, purgeFeeds, tablesOfPeople } from './person-rows.ts';
import { hasAny, rewrite } from './rewrite.ts';

/** Every name that they have had, but for one that somebody else goes by. */
const namesOf = `
  select value from (
    select jsonb_build_object('name', name, 'nickname', nickname) from person where id = $1
    union all select before from history where person_id = $1 and entity = 'person'
  ) as known (fields), jsonb_each_text(fields) where key in ('name', 'nickname') and trim(value) <> ''
  except select unnest(array[name, nickname]) from person where id <> $1
  except select name from account`;

/** Notices that are an account's own have no person, but may still say a name. */
const quoting = {
  notices: `person_id is null and ${hasAny(`title || ' ' || body`, '$1')}`,
  receipts: `message is not null and ${hasAny('message', '$1')}`,
};

/** The accounts that have, or lately had, anything about the person. */
async function holdersOf(sql: Sql, personId: string, names: string[]): Promise<string[]> {
  const ofPeople = await tablesOfPeople(sql);
  const own = (await columnsNamed(sql, 'user_id')).filter(({ table }) => ofPeople.includes(table));
  const sources = [
    `select user_id from notification where ${quoting.notices}`,
    `select user_id from receipt where ${quoting.receipts}`,
    `select id from account where default_person_id = $2 or person_order ? $2::text`,
    `select user_id from feed_heads join feed using (user_id) where entity = 'person' and id = $2`,
    ...own.map(
      ({ table }) => `select user_id from ${quote(table)} where person_id = $2 and user_id is not null`,
    ),
  ];
  return idsFrom(sql, sources.join(' union '), [names, personId]);
}

async function unquote(sql: Sql, store: Store, personId: string, names: string[]): Promise<void> {
  const without = (text: string): string =>
    replaceWords(
      text,
      names,
      inEnglish(() => t('erased.person')),
    );
  await rewrite(sql, store, {
    entity: notification,
    where: quoting.notices,
    values: [names],
    change: (row) => retold(row, without),
  });
  // The receipts themselves stay: they are what keeps a phone from sending its entries again.
  await rewrite(sql, store, {
    entity: receipt,
    where: quoting.receipts,
    values: [names],
    change: ({ message }) =>
      message && without(message) !== message ? { message: inEnglish(() => t('erased.refusal')) } : {},
  });
  await rewrite(sql, store, {
    entity: account,
    where: 'default_person_id = $1 or person_order ? $1::text',
    values: [personId],
    change: (row) => ({ ...withoutPeople(row, new Set([personId])) }),
  });
}

/** All of it happens, or none. Gives the accounts whose shapes held the person. `by` is null for the command line. */
export async function erasePerson(store: Store, by: string | null, personId: string): Promise<string[]> {
  const names = [personId, ...(await idsFrom(store.pool, namesOf, [personId]))];
  return holding(
    store,
    async (sql) => [personId, ...(await holdersOf(sql, personId, names))],
    async (sql, held) => {
      if (!(await sql.query('select from person where id = $1', [personId])).rowCount) {
        // A repeat of a request whose answer was lost.
        if (await wasErased(sql, personId)) return [];
        throw new Refusal('nothingToErase');
      }
      const holders = held.filter((id) => id !== personId);
      await freeSlotsOfErased(sql, store, personId);
      await deletePersonRows(sql, personId, store.clock());
      await holdFeeds(sql, holders);
      await unquote(sql, store, personId, names);
      await purgeFeeds(sql, personId, holders);
      await markErased(sql, personId);
      await audit(sql, { by, action: 'personErased', personId });
      return holders;
    },
  );
}
