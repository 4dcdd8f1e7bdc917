import type { Actor } from '@kith/shared/model/transaction';
import type { Contact } from '../network/connection.ts';
import type { OutboxChange } from '../outbox/outbox.ts';
import type { Position } from './download.ts';
import type { StorageKind } from './open-sqlite.ts';
import type { Query } from './query.ts';
import type { Changed } from './reach.ts';

export interface ReplicaStatus {
  storage: StorageKind;
  position: Position | undefined;
  /** New records cannot be stored, most likely because the disk is full. */
  storageFailing: boolean;
}

/** What an account's tabs, their worker and the service worker say to each other. */
export type Signal =
  | { type: 'sendNow' | 'reconnect' | 'downloadAgain' | 'ping' | 'pong' | 'hello' | 'ready' }
  | ({ type: 'outboxChanged' } & OutboxChange)
  | { type: 'query'; ticket: string; queries: Query[] }
  /** Each result is JSON, so that one which has not changed is quick to recognise. */
  | { type: 'answer'; ticket: string; results: string[] }
  | ({ type: 'changed' } & Changed)
  | { type: 'status'; status: ReplicaStatus }
  | { type: 'contact'; result: Contact['result']; serverTime?: number };

interface Port extends EventTarget {
  postMessage(message: unknown): void;
}

/**
 * A broadcast passes through the browser's busiest thread, so a page and its own worker, which
 * share a `pair` id, also have a direct line and ignore each other's broadcasts.
 */
export class Channel {
  readonly pair: string;
  readonly #broadcast: BroadcastChannel;
  readonly #listeners: ((signal: Signal) => void)[] = [];
  #partner: Port | undefined;

  constructor(userId: string, pair: string = crypto.randomUUID()) {
    this.pair = pair;
    this.#broadcast = new BroadcastChannel(`kith-${userId}`);
    this.#broadcast.onmessage = ({ data }) => data.pair !== pair && this.#deliver(data.signal);
  }

  link(partner: Port | undefined): void {
    this.#partner = partner;
    partner?.addEventListener('message', (event) => {
      if (event instanceof MessageEvent && event.data.signal) this.#deliver(event.data.signal);
    });
  }

  post(signal: Signal): void {
    this.#partner?.postMessage({ signal });
    const betweenUs = this.#partner && 'ticket' in signal && signal.ticket.startsWith(this.pair);
    if (!betweenUs) this.#broadcast.postMessage({ signal, pair: this.pair });
  }

  listen(listener: (signal: Signal) => void): void {
    this.#listeners.push(listener);
  }

  #deliver(signal: Signal): void {
    for (const listener of this.#listeners) listener(signal);
  }
}

/** A page starts its worker with this. */
export interface WorkerStart {
  actor: Actor;
  deviceKey: string;
  pair: string;
  mode: 'stored' | 'wiped' | 'memory';
}

/** A worker says this to its page when it cannot go on, and should be replaced. */
export type WorkerFault = 'corrupt' | 'unavailable' | 'stuck';
