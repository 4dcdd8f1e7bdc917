import * as z from 'zod/mini';
import { defineDeletingEditor, recordArgs } from '../model/edit-mutations.ts';
import { id, instant } from '../model/fields.ts';
import { defineMutation } from '../model/mutation.ts';
import type { Feature } from '../model/registry.ts';
import { message, messageFields, places, reactionKinds, readMark, readMarkId } from './entities.ts';

export const sendMessage = defineMutation({
  name: 'message.send',
  args: z.object({ ...recordArgs, ...messageFields }),
  permission: 'tasksAndMessages',
  creates: message,
  effect: (tx, args) => tx.create(message, { ...args, postedAt: tx.now, reactions: [], ...tx.stamp }),
});

const messageEditor = defineDeletingEditor('message', {
  entity: message,
  right: 'correctEntry',
  fields: messageFields,
});

/** It says on or off, never "toggle", so that it means the same whenever it arrives. */
export const react = defineMutation({
  name: 'message.react',
  args: z.object({ ...recordArgs, kind: z.enum(reactionKinds), on: z.boolean() }),
  permission: 'tasksAndMessages',
  target: message,
  async effect(tx, { id, kind, on }) {
    const found = await tx.find(message, id);
    if (!found) return;
    const { id: userId, name } = tx.actor;
    const others = found.reactions.filter((reaction) => reaction.userId !== userId || reaction.kind !== kind);
    await tx.update(message, id, { reactions: on ? [...others, { userId, name, kind }] : others });
  },
});

/** A mark only moves forward, and never past the server's present. */
export const setReadMark = defineMutation({
  name: 'readMark.set',
  args: z.object({ personId: id, place: z.enum(places), upTo: instant }),
  permission: 'readRecord',
  quiet: true,
  async effect(tx, { personId, place, upTo: claimed }) {
    const { receivedAt } = tx.occasion;
    const upTo = receivedAt !== null && receivedAt < claimed ? receivedAt : claimed;
    const id = readMarkId(tx.actor.id, personId, place);
    const mark = await tx.find(readMark, id);
    if (!mark) await tx.create(readMark, { id, userId: tx.actor.id, personId, place, upTo });
    else if (mark.upTo < upTo) await tx.update(readMark, id, { upTo });
  },
});

export const thread: Feature = {
  entities: [message, readMark],
  mutations: [sendMessage, react, setReadMark],
  editors: [messageEditor],
};
