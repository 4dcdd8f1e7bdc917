import type { Channel, WorkerFault, WorkerStart } from './channel.ts';

const pingEveryMs = 2_000;

/** A damaged copy is deleted and downloaded again. One that cannot be opened is tried once more, and then done without. */
function nextMode(fault: WorkerFault, earlier: WorkerFault[]): WorkerStart['mode'] {
  if (fault === 'stuck' || earlier.includes(fault)) return 'memory';
  return fault === 'corrupt' ? 'wiped' : 'stored';
}

/**
 * One visible tab at a time runs the worker. A tab lets go as soon as it is hidden, because a
 * phone may suspend it from then on without notice; an owner that stops answering is replaced.
 */
export function ownReplicaWhileVisible(
  whose: Pick<WorkerStart, 'actor' | 'deviceKey'>,
  channel: Channel,
  spawn: () => Worker,
): void {
  const lock = `kith-replica-${whose.actor.id}`;
  let claim: AbortController | undefined;
  let spare: Worker | undefined;
  let worker: Worker | undefined;
  let unanswered = 0;

  function run(mode: WorkerStart['mode'], faults: WorkerFault[]): void {
    worker?.terminate();
    const started = spare ?? spawn();
    [worker, spare] = [started, undefined];
    const replace = (fault: WorkerFault): void => {
      if (worker === started && mode !== 'memory') run(nextMode(fault, faults), [...faults, fault]);
    };
    started.onmessage = ({ data }) => data.fault && replace(data.fault);
    started.onerror = () => replace('unavailable');
    started.postMessage({ ...whose, mode, pair: channel.pair } satisfies WorkerStart);
    channel.link(started);
  }

  function dropSpare(): void {
    spare?.terminate();
    spare = undefined;
  }

  /** A page that is starting is too busy to hear of the lock at once. A worker touches no file until it is told whose to open. */
  function startSpare(): void {
    spare = spawn();
    spare.onerror = dropSpare;
    navigator.locks
      .query()
      .then(({ held }) => held?.some(({ name }) => name === lock) && dropSpare(), dropSpare);
  }

  function letGo(): void {
    dropSpare();
    worker?.terminate();
    channel.link(undefined);
    claim?.abort();
    [worker, claim, unanswered] = [undefined, undefined, 0];
  }

  function ask(steal: boolean, starting = false): void {
    letGo();
    if (starting) startSpare();
    const mine = new AbortController();
    claim = mine;
    navigator.locks
      .request(lock, steal ? { steal } : { signal: mine.signal }, async () => {
        if (mine.signal.aborted) return;
        run('stored', []);
        await new Promise((released) => mine.signal.addEventListener('abort', released));
      })
      .catch(() => claim === mine && ask(false));
  }

  function follow(): void {
    if (document.visibilityState === 'hidden') letGo();
    else if (!claim) ask(false);
  }

  channel.listen(({ type }) => {
    if (type === 'pong') unanswered = 0;
  });
  setInterval(() => {
    if (!claim || worker) return;
    if (++unanswered > 2) ask(true);
    else channel.post({ type: 'ping' });
  }, pingEveryMs);

  for (const event of ['visibilitychange', 'resume']) document.addEventListener(event, follow);
  document.addEventListener('freeze', letGo);
  addEventListener('pagehide', letGo);
  addEventListener('pageshow', follow);
  if (document.visibilityState !== 'hidden') ask(false, true);
}
