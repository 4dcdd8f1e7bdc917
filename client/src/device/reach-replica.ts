import { Channel } from '../replica/channel.ts';
import { ownReplicaWhileVisible } from '../replica/ownership.ts';
import { deviceKey } from './device-key.ts';
import { readLocal } from './local.ts';
import type { Session } from './session.ts';

/** Read once, so that the page and its worker are for the same account. */
export const sessionAtLoad = readLocal<Session>('session');

function reachReplica(actor: Session): Channel {
  const channel = new Channel(actor.id);
  const spawn = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  ownReplicaWhileVisible({ actor, deviceKey: deviceKey() }, channel, spawn);
  return channel;
}

/**
 * This runs before the features' code does, so the replica opens while the page starts.
 * What the worker says before anything listens is said again in answer to `hello`.
 */
export const replicaChannel = isSecureContext && sessionAtLoad ? reachReplica(sessionAtLoad) : undefined;
