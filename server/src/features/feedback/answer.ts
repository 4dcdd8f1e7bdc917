import type { Account } from '@kith/shared/accounts/entities';
import { type Answering, type Feedback, feedbackItem, feedbackLimits } from '@kith/shared/feedback/entities';
import { phrase } from '@kith/shared/messages/wording';
import { rowsOf } from '@kith/shared/model/entity';
import { differing } from '@kith/shared/model/merge';
import { Refusal } from '@kith/shared/model/refusal';
import { audit } from '../../audit/audit.ts';
import { findAccounts } from '../../auth/accounts.ts';
import type { Sql } from '../../db/pool.ts';
import type { Store } from '../../sync/store.ts';
import { prepared, selectFrom, selectRows } from '../../sync/tables.ts';
import { write } from '../../sync/write.ts';
import { tellAccount } from '../notices/accounts.ts';

/** What is not closed comes first, the most pressing at the top. */
export async function listFeedback(sql: Sql): Promise<(Feedback & { author: string })[]> {
  const text = `select item.*, name as author from (${selectFrom(feedbackItem)}) as item join account on account.id = "userId"
    order by status = 'closed', case when status <> 'closed' then array_position('{high,normal,low}', priority) end, "sentAt" desc, item.id
    limit ${feedbackLimits.listed}`;
  return (await sql.query<Feedback & { author: string }>(prepared(text, []))).rows;
}

/** The author is told when it is closed, and again if the closing note changes. */
export async function answerFeedback(store: Store, by: Account, { id, ...fields }: Answering): Promise<void> {
  const [found] = rowsOf(feedbackItem, await selectRows(store.pool, feedbackItem, { id }));
  if (!found) throw new Refusal('feedbackGone');
  await write(store, [found.userId], async (batch) => {
    const [author] = await findAccounts(batch.sql, { id: found.userId });
    if (!author) throw new Refusal('feedbackGone');
    const changed = await batch.run(author, undefined, async (tx) => {
      const stored = await tx.get(feedbackItem, id);
      await tx.update(feedbackItem, id, fields);
      return differing(fields, stored);
    });
    if (changed.length === 0) return;
    const closing = fields.status === 'closed' && changed.some((field) => field !== 'priority');
    if (closing)
      await tellAccount(batch, author.id, {
        type: 'feedbackResolved',
        title: phrase(`feedback.resolved.${found.kind}`),
        body: fields.answer,
      });
    await audit(batch.sql, {
      by: by.id,
      action: closing ? 'feedbackClosed' : 'feedbackChanged',
      accountId: author.id,
    });
  });
}
