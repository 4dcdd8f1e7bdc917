import { bloodPressureRange, type Measure, measures } from '@kith/shared/blood-pressure/entities';
import { rangesInForce } from '@kith/shared/blood-pressure/own-ranges';
import { glucoseDefaults } from '@kith/shared/glucose/ranges';
import { inEnglish, t } from '@kith/shared/messages/translate';
import { sameValue } from '@kith/shared/model/merge';
import { Refusal } from '@kith/shared/model/refusal';
import type { Actor, Transaction } from '@kith/shared/model/transaction';
import {
  builtInSets,
  defaultsOf,
  type RangeSets,
  type RangesChange,
} from '@kith/shared/server-ranges/changes';
import { audit } from '../../audit/audit.ts';
import type { Store } from '../../sync/store.ts';
import { write } from '../../sync/write.ts';

/** Whether there is anything to write. A change that is sent twice finds itself done. */
function isNews(stored: unknown, name: keyof RangeSets, { changes, base }: RangesChange): boolean {
  if (!changes[name] || sameValue(changes[name], stored)) return false;
  if (!sameValue(base[name], stored)) throw new Refusal('rangesChanged');
  return true;
}

async function moveEnds(tx: Transaction, measure: Measure, change: RangesChange): Promise<boolean> {
  const stored = rangesInForce(await tx.list(bloodPressureRange, { measure }));
  if (!isNews(defaultsOf(stored, measure), measure, change)) return false;
  for (const [index, { id }] of stored.entries())
    await tx.update(bloodPressureRange, id, { ...change.changes[measure]?.[index] });
  return true;
}

async function moveCuts(tx: Transaction, change: RangesChange): Promise<boolean> {
  const [stored] = await tx.list(glucoseDefaults);
  if (!stored) throw new Error('The row of glucose defaults is missing');
  if (!isNews(stored.rules, 'glucose', change)) return false;
  await tx.update(glucoseDefaults, stored.id, { rules: change.changes.glucose });
  return true;
}

export function changeRanges(store: Store, by: Actor, change: RangesChange): Promise<void> {
  return write(store, ['ranges'], (batch) =>
    batch.run(by, undefined, async (tx) => {
      for (const name of [...measures, 'glucose'] as const) {
        if (!(await (name === 'glucose' ? moveCuts(tx, change) : moveEnds(tx, name, change)))) continue;
        await audit(batch.sql, {
          by: by.id,
          action: sameValue(change.changes[name], builtInSets[name]) ? 'rangesReset' : 'rangesChanged',
          detail: { measure: inEnglish(() => t(`serverRanges.${name}`)) },
        });
      }
    }),
  );
}
