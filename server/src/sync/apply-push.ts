import { t } from '@kith/shared/messages/translate';
import { type Receipt, receipt } from '@kith/shared/model/core-entities';
import { Blockage, personNamedBy, subjectOf, withoutVisit } from '@kith/shared/model/dependencies';
import { id as idSchema, isStorable } from '@kith/shared/model/fields';
import type { Source } from '@kith/shared/model/layer';
import { runMutation } from '@kith/shared/model/mutation';
import {
  type Envelope,
  type Outcome,
  type PushResult,
  type RetryCode,
  resendingDays,
} from '@kith/shared/model/push';
import { Refusal, type RefusalCode } from '@kith/shared/model/refusal';
import type { Actor } from '@kith/shared/model/transaction';
import { inOneTrip } from '../db/in-one-trip.ts';
import { isDatabaseError } from '../db/pool.ts';
import { wasErased } from '../erasure/erased.ts';
import { logFault } from '../log.ts';
import { errorCode } from '../operator-error.ts';
import { type Entry, notingReads, readAhead } from './read-ahead.ts';
import type { Store } from './store.ts';
import { anyOf, prepared, selectFrom } from './tables.ts';
import { type Batch, write } from './write.ts';

const retry = (code: RetryCode): Outcome => ({ outcome: 'retry', code, message: t(`retry.${code}`) });

const lockTimedOut = '55P03';

const isId = (value: string | undefined): value is string => idSchema.safeParse(value).success;

function answerOf({ outcome, code, message }: Receipt): Outcome {
  return outcome === 'applied' ? { outcome } : { outcome, code: code ?? '', message: message ?? '' };
}

/** After a restore, devices send their entries again in any order among themselves. */
const whileResending: Partial<Record<RefusalCode, RetryCode>> = {
  notFound: 'awaitingRecord',
  notInTeam: 'awaitingSeat',
};

/** Nothing of an erased person will, and waiting would keep the entry on its phone without a word. */
async function mayYetArrive({ sql, now }: Batch, { args }: Envelope): Promise<boolean> {
  const text = 'select from backup_state where restored_at > $1::timestamptz - make_interval(days => $2)';
  if (!(await sql.query(prepared(text, [now, resendingDays]))).rowCount) return false;
  const personId = personNamedBy(args);
  return !isId(personId) || !(await wasErased(sql, personId));
}

function entryOf(store: Store, actor: Actor, { name, args }: Envelope): Entry | undefined {
  const [mutation, personId, id] = [store.registry.mutations.get(name), personNamedBy(args), subjectOf(args)];
  return mutation && isId(personId) && isId(id) ? { mutation, actorId: actor.id, personId, id } : undefined;
}

/** Runs one mutation and writes its receipt. Anything but a `Refusal` is thrown on. */
async function settle(
  store: Store,
  batch: Batch,
  actor: Actor,
  envelope: Envelope,
  visitWaits: boolean,
  noted?: Entry,
): Promise<Outcome> {
  const mutation = store.registry.mutations.get(envelope.name);
  if (!mutation && isStorable(envelope.name)) return retry('unknownMutation');
  const id = envelope.id.toLowerCase();
  const after: Receipt = {
    id,
    userId: actor.id,
    outcome: 'applied',
    code: null,
    message: null,
    receivedAt: batch.now,
  };
  try {
    if (!mutation) throw new Refusal('invalid', `name: ${t('invalid.characters')}`);
    const occasion = { actor, mutationId: id, madeAt: envelope.madeAt, receivedAt: batch.now };
    const run = async (source: Source): Promise<void> =>
      batch.accept(await runMutation(mutation, envelope.args, occasion, source));
    await (noted ? notingReads(batch.source, noted, run) : run(batch.source));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (visitWaits && error.code === 'notFound') return retry('waitingForEarlier');
    const wait = whileResending[error.code];
    if (wait && (await mayYetArrive(batch, envelope))) return retry(wait);
    Object.assign(after, { outcome: 'rejected', code: error.code, message: error.message });
    for (const { onRefusal } of store.effects)
      if (onRefusal?.codes.includes(error.code))
        await batch.run(actor, personNamedBy(envelope.args), (tx) => onRefusal.react(tx, envelope));
  }
  batch.source.apply([{ entity: receipt, id, before: undefined, after }]);
  return answerOf(after);
}

async function earlierAnswers(
  batch: Batch,
  actor: Actor,
  envelopes: Envelope[],
): Promise<Map<string, Outcome>> {
  const text = `${selectFrom(receipt)} where user_id = $1 and id = ${anyOf('$2', envelopes)}`;
  const { rows } = await batch.sql.query<Receipt>(prepared(text, [actor.id, envelopes.map(({ id }) => id)]));
  return new Map(rows.map((row) => [row.id, answerOf(row)]));
}

async function settleAll(
  batch: Batch,
  actor: Actor,
  envelopes: Envelope[],
  attempt: (envelope: Envelope, visitWaits: boolean) => Promise<Outcome>,
  first?: Entry,
): Promise<PushResult[]> {
  batch.expect(envelopes.map(({ args }) => subjectOf(args)).filter(isId));
  const [answers] = await inOneTrip(
    earlierAnswers(batch, actor, envelopes),
    first && readAhead(batch.source, first),
  );
  const waiting = new Blockage();
  const results: PushResult[] = [];
  for (const envelope of envelopes) {
    const id = envelope.id.toLowerCase();
    const answer =
      answers.get(id) ??
      (waiting.blocks(withoutVisit(envelope.args))
        ? retry('waitingForEarlier')
        : await attempt(envelope, waiting.blocks(envelope.args)));
    answers.set(id, answer);
    if (answer.outcome === 'retry') waiting.add(envelope.args, answer.code);
    results.push({ id: envelope.id, ...answer });
  }
  return results;
}

function peopleNamed(store: Store, envelopes: Envelope[]): string[] {
  return envelopes.flatMap(({ name, args }) => {
    const id =
      store.registry.mutations.get(name)?.permission === 'newPerson' ? subjectOf(args) : personNamedBy(args);
    return isId(id) ? [id] : [];
  });
}

/**
 * Applies a batch in order, in one transaction. The whole batch is saved at once; only if that
 * fails is it run again one mutation at a time, so that the one at fault waits and the rest go through.
 */
export async function applyPush(store: Store, actor: Actor, envelopes: Envelope[]): Promise<PushResult[]> {
  const contended = envelopes.flatMap(({ name }) => store.registry.mutations.get(name)?.lock ?? []);
  const locks = [actor.id, ...peopleNamed(store, envelopes), ...contended];
  // Later entries mostly find what the first has read.
  const first = envelopes[0] && entryOf(store, actor, envelopes[0]);
  try {
    return await write(store, locks, (batch) =>
      settleAll(
        batch,
        actor,
        envelopes,
        (envelope, visitWaits) =>
          settle(store, batch, actor, envelope, visitWaits, envelope === envelopes[0] ? first : undefined),
        first,
      ),
    );
  } catch (error) {
    if (errorCode(error) === lockTimedOut) throw error;
    if (!isDatabaseError(error)) logFault('A batch failed, and is tried one by one', error);
  }
  return write(store, locks, (batch) =>
    settleAll(batch, actor, envelopes, (envelope, visitWaits) =>
      batch
        .isolate(() => settle(store, batch, actor, envelope, visitWaits))
        .catch((error: unknown) => {
          logFault(`${envelope.name} failed`, error);
          return retry('serverFault');
        }),
    ),
  );
}
