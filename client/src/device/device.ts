import {
  type Connection,
  type Contact,
  connectionFrom,
  contactsKept,
  slowAfterMs,
} from '../network/connection.ts';
import type { DrainReport } from '../outbox/drain.ts';
import { drainInTurn } from '../outbox/drain-lock.ts';
import type { NewEntry } from '../outbox/entry.ts';
import { Outbox, type OutboxChange } from '../outbox/outbox.ts';
import { Paced } from '../outbox/paced.ts';
import { Sender } from '../outbox/sender.ts';
import type { Channel, ReplicaStatus, Signal } from '../replica/channel.ts';
import { LiveQueries } from '../replica/live-queries.ts';
import { askForBackgroundSync } from '../service-worker/background-sync.ts';
import { readLocal, writeLocal } from './local.ts';
import { replicaChannel } from './reach-replica.ts';
import { api, leaveIfDismissed, type Session, session } from './session.ts';
import { Store } from './store.ts';

/** A drain reads the whole queue. Where that is long and the server is out of reach, the screen is drawn first. */
const [longQueue, screenFirstMs] = [50, 200];

/** Everything that a signed-in page shares: the outbox, the way to the replica, and how both are doing. */
export class Device {
  readonly account: Session;
  readonly outbox: Outbox;
  readonly queries: LiveQueries;
  readonly counts = new Store({ waiting: 0, refused: 0 });
  readonly replica = new Store<ReplicaStatus | undefined>(undefined);
  readonly connection = new Store<Connection | undefined>(undefined);
  readonly signInLapsed = new Store(false);
  /** How far this device's clock is ahead of the server's. */
  readonly clockAheadMs = new Store(0);
  /** When the feed last answered. It is kept outside the replica too, which may be lost. */
  readonly contactAt: Store<string | undefined>;
  readonly progress = new Store<{ done: number; total: number } | undefined>(undefined);
  /** The last drain that had something to say: it cleared a backlog, or something was refused. */
  readonly news = new Store<DrainReport | undefined>(undefined);
  readonly #channel: Channel;
  readonly #sender = new Sender(() => this.#drain());
  readonly #count = new Paced(() =>
    this.outbox.counts().then(
      (counts) => this.counts.set(counts),
      () => undefined,
    ),
  );
  #counted = Promise.resolve();
  #contacts: Contact[] = [];
  #behind = true;

  constructor(account: Session, channel: Channel) {
    this.account = account;
    this.contactAt = new Store(readLocal<string>(`${account.id}.contactAt`));
    this.#channel = channel;
    this.queries = new LiveQueries(this.#channel);
    this.outbox = new Outbox(account.id, (change) => {
      this.#channel.post({ type: 'outboxChanged', ...change });
      this.#recount(change);
    });
    this.#channel.listen((signal) => this.#hear(signal));

    addEventListener('online', () => void this.syncNow());
    addEventListener('offline', () => this.#channel.post({ type: 'reconnect' }));
    document.addEventListener(
      'visibilitychange',
      () => document.visibilityState === 'visible' && this.#wake(),
    );
    this.#wake();
  }

  /** Settles when the entries are on the disk. Sending starts alongside, and reads them the moment that they are. */
  async enqueue(entries: NewEntry[]): Promise<void> {
    const added = this.outbox.add(entries);
    // In case the page is closed before its own attempt ends. Asking at once would send everything twice.
    const slow = setTimeout(askForBackgroundSync, 300);
    const send = (): void => void this.send().then(() => clearTimeout(slow));
    const stuck = this.connection.get() === 'offline' && this.counts.get().waiting > longQueue;
    if (stuck && !entries.some(({ alerts }) => alerts)) setTimeout(send, screenFirstMs);
    else send();
    await added;
    // The count is read after the drain's entries, so the request has left before the next screen is drawn.
    await this.#counted;
  }

  send(): Promise<void> {
    return this.#sender.send();
  }

  syncNow(): Promise<void> {
    this.#channel.post({ type: 'reconnect' });
    return this.send();
  }

  downloadAgain(): void {
    this.#channel.post({ type: 'downloadAgain' });
  }

  #wake(): void {
    // What was known before the tab was hidden says nothing about now.
    this.#contacts = [];
    this.connection.set(undefined);
    this.#channel.post({ type: 'hello' });
    void this.#count.now();
    void this.send();
  }

  /** Where the queue is long, the exact number can wait for everything but a danger or a refusal. */
  #recount({ saved, routine }: OutboxChange): void {
    const ordinary = routine || saved?.every(({ alerts }) => !alerts);
    const unhurried = ordinary && this.counts.get().waiting > longQueue;
    if (unhurried) this.#count.soon();
    this.#counted = unhurried ? Promise.resolve() : this.#count.now();
  }

  #hear(signal: Signal): void {
    if (signal.type === 'outboxChanged') this.#recount(signal);
    if (signal.type === 'sendNow') void this.send();
    if (signal.type === 'status') this.#heardStatus(signal.status);
    if (signal.type !== 'contact') return;
    if (signal.serverTime) this.clockAheadMs.set(Date.now() - signal.serverTime);
    // Entries that this tab has not been trying to send were left by one that has closed.
    const orphaned = signal.result === 'ok' && !this.#behind && this.counts.get().waiting > 0;
    if (this.#note(signal.result) || orphaned) void this.send();
  }

  #heardStatus(status: ReplicaStatus): void {
    this.replica.set(status);
    if (!status.position) return;
    this.contactAt.set(status.position.contactAt);
    writeLocal(`${this.account.id}.contactAt`, status.position.contactAt);
  }

  /** Says whether the server has just come back. */
  #note(result: Contact['result']): boolean {
    const wasAway = this.connection.get() === 'offline' || this.signInLapsed.get();
    const repeated = result === 'failed' && this.#contacts.at(-1)?.result === 'failed';
    this.#contacts = [
      ...this.#contacts.slice(1 - contactsKept, repeated ? -1 : undefined),
      { at: Date.now(), result },
    ];
    this.connection.set(connectionFrom(this.#contacts));
    if (result !== 'failed') this.signInLapsed.set(result === 'signInAgain');
    if (result === 'signInAgain') void leaveIfDismissed();
    return wasAway && (result === 'ok' || result === 'slow');
  }

  async #drain(): Promise<DrainReport> {
    const started = Date.now();
    let requests = 0;
    const onProgress = (progress: { done: number; total: number }): void => {
      requests += 1;
      this.progress.set(progress);
    };
    const drain = { outbox: this.outbox, userId: this.account.id, api, clock: () => new Date(), onProgress };
    const report = await drainInTurn(drain).finally(() => this.progress.set(undefined));
    const { end, sent, refused } = report;
    if (sent > 0 && this.counts.get().waiting > longQueue) void this.#count.now();

    if (refused > 0 || (sent > 0 && this.#behind)) this.news.set(report);
    this.#behind = end !== 'done' && end !== 'idle';
    const slow = sent <= 1 && requests <= 1 && Date.now() - started > slowAfterMs;
    if (end === 'unreachable') this.#note('failed');
    else if (end === 'signInAgain') this.#note(end);
    else if (end !== 'idle' && this.#note(slow ? 'slow' : 'ok')) {
      this.#channel.post({ type: 'reconnect' });
    }
    if (this.#behind) askForBackgroundSync();
    return report;
  }
}

let started: Device | undefined;

/** Only the signed-in part of the app calls this. */
export function device(): Device {
  if (!session || !replicaChannel) throw new Error('Nobody is signed in');
  started ??= new Device(session, replicaChannel);
  return started;
}
