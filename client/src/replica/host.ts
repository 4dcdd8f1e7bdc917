import { backoffMs } from '../network/connection.ts';
import type { Fetch } from '../network/timed-fetch.ts';
import { Outbox } from '../outbox/outbox.ts';
import { Paced } from '../outbox/paced.ts';
import { Channel, type WorkerFault, type WorkerStart } from './channel.ts';
import { deleteReplicas } from './files.ts';
import { followWithToday } from './follow-with-today.ts';
import { isCorruption, openSqlite } from './open-sqlite.ts';
import { Replica, type ReplicaParts } from './replica.ts';
import type { Stream } from './stream.ts';

/** A page this long is mostly the echo of a drain, whose writes to the outbox should come first. */
const manyRows = 200;
const openingPatienceMs = 5_000;
const longestPauseMs = 15_000;

function pause(ms: number, signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve(undefined);
    signal.addEventListener('abort', resolve);
    setTimeout(resolve, ms);
  });
}

/** The worker's whole life: it opens the replica, answers every tab, and follows the feed. */
export async function hostReplica(
  { actor, deviceKey, pair, mode }: WorkerStart,
  rules: Pick<ReplicaParts, 'registry' | 'urgencyRule'>,
  giveUp: (fault: WorkerFault) => void,
): Promise<void> {
  const channel = new Channel(actor.id, pair);
  channel.link(self);
  channel.listen(({ type }) => type === 'ping' && channel.post({ type: 'pong' }));
  const failed = (error: unknown): void => giveUp(isCorruption(error) ? 'corrupt' : 'unavailable');

  try {
    // A suspended tab can hold the file for ever.
    let stuck: ReturnType<typeof setTimeout> | undefined;
    if (mode === 'wiped') await deleteReplicas((userId) => userId === actor.id);
    const { db, storage } = await openSqlite(actor.id, mode === 'memory', () => {
      stuck = setTimeout(() => giveUp('stuck'), openingPatienceMs);
    });
    clearTimeout(stuck);
    let ready = false;
    const reread: Paced = new Paced(() => replica.outboxChanged().catch(troubled));
    const replica = await Replica.open({
      ...rules,
      db,
      actor,
      outbox: new Outbox(actor.id, (change) => channel.post({ type: 'outboxChanged', ...change })),
      clock: () => new Date(),
      onChange: (changed) => channel.post({ type: 'changed', ...changed }),
      onResend: () => channel.post({ type: 'sendNow' }),
      // After the queries that have come meanwhile.
      onBehind: () => setTimeout(() => (ready ? reread.now() : undefined)),
    });

    let attempt = new AbortController();
    let fromBeginning = false;
    let storageFailing = false;
    let failures = 0;
    const report = (): void =>
      channel.post({ type: 'status', status: { storage, storageFailing, position: replica.position } });
    function troubled(error: unknown): void {
      if (isCorruption(error)) failed(error);
      else storageFailing = true;
      report();
    }

    channel.listen((signal) => {
      if (signal.type === 'query') {
        const { ticket, queries } = signal;
        Promise.all(queries.map((query) => replica.answer(query))).then(
          (results) => channel.post({ type: 'answer', ticket, results }),
          failed,
        );
      }
      if (signal.type === 'outboxChanged') {
        if (signal.saved) replica.saved(signal.saved).catch(troubled);
        if (signal.saved || signal.routine) reread.soon();
        else void reread.now();
      }
      if (signal.type === 'hello') report();
      if (signal.type === 'downloadAgain') fromBeginning = true;
      if (['downloadAgain', 'reconnect', 'hello'].includes(signal.type)) attempt.abort();
    });
    ready = true;
    // Whatever was saved while the replica was opening.
    await replica.outboxChanged();
    report();
    channel.post({ type: 'ready' });

    for (;;) {
      attempt = new AbortController();
      const send: Fetch = (input, init) => fetch(input, init);
      const stream: Stream = {
        origin: location.origin,
        userId: actor.id,
        deviceKey,
        fetch: send,
        signal: attempt.signal,
        from: fromBeginning ? undefined : replica.position,
        live: true,
        onContact: (result, serverTime) => channel.post({ type: 'contact', result, serverTime }),
        async onPage(page) {
          await replica.receive(page);
          if (page.rows.length > manyRows) reread.afterBurst();
          else reread.soon();
          if (page.fresh) fromBeginning = false;
          [failures, storageFailing] = [0, false];
          report();
        },
      };
      const ending = await followWithToday(stream, {
        position: () => replica.position,
        clock: () => new Date(),
        onToday: (today) => replica.receiveToday(today).then(report, troubled),
      });
      if (ending.end === 'storage') troubled(ending.error);
      if (ending.end !== 'stopped') await pause(backoffMs(++failures, longestPauseMs), attempt.signal);
    }
  } catch (error) {
    failed(error);
  }
}
