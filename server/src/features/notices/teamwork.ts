import { notification } from '@kith/shared/alerts/entities';
import { phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import { can } from '@kith/shared/model/permission';
import type { Transaction } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { type Task, task } from '@kith/shared/tasks/entities';
import { type Message, message, readMark } from '@kith/shared/thread/entities';
import type { ServerEffect } from '../../sync/store.ts';
import { notify, saying } from '../alerts/notify.ts';

const excerptLength = 200;

function excerpt(text: string): string {
  const letters = [...text.trim()];
  return letters.length > excerptLength ? `${letters.slice(0, excerptLength).join('')}…` : letters.join('');
}

async function assigned(tx: Transaction, { id, personId, title, assigneeId }: Task): Promise<void> {
  const [seat] = await tx.list(teamMember, { userId: assigneeId ?? '' });
  if (!seat || seat.userId === tx.actor.id) return;
  const params = { person: shortName(await tx.get(person, personId)), name: tx.actor.name };
  const words = { title: phrase('notice.taskAssigned', params), body: title };
  await notify(tx, `${id}/${tx.occasion.mutationId}`, seat.userId, {
    type: 'taskAssigned',
    entity: task.name,
    recordId: id,
    ...words,
  });
}

async function posted(
  tx: Transaction,
  { id, personId, text, recordedBy, recordedByName }: Message,
): Promise<void> {
  const params = { person: shortName(await tx.get(person, personId)), name: recordedByName };
  const notice = {
    type: 'teamMessage',
    entity: message.name,
    recordId: id,
    title: phrase('notice.teamMessage', params),
    body: excerpt(text),
  };
  for (const seat of await tx.list(teamMember))
    if (seat.userId !== recordedBy && can(seat, 'readHousehold')) await notify(tx, id, seat.userId, notice);
}

/** What a message said must not outlast it, or its correction, in anyone's inbox. */
async function follow(tx: Transaction, id: string, now: Message | undefined): Promise<void> {
  for (const row of await tx.list(notification, { recordId: id, type: 'teamMessage' }))
    await (now
      ? tx.update(
          notification,
          row.id,
          saying({ title: row.words?.title ?? row.title, body: excerpt(now.text) }),
        )
      : tx.erase(notification, row.id));
}

/** Tasks that are given to someone, and messages. Reading the thread reads its notifications. */
export const teamworkNotices: ServerEffect = {
  async react(tx) {
    const changes = tx.changes();
    for (const { before, after } of changesTo(task, changes))
      if (after?.assigneeId && after.assigneeId !== before?.assigneeId && !after.done)
        await assigned(tx, after);
    for (const { before, after } of changesTo(message, changes)) {
      if (after?.receivedAt === tx.now && !before) await posted(tx, after);
      if (before && before.text !== after?.text) await follow(tx, before.id, after);
    }
    for (const { after: mark } of changesTo(readMark, changes)) {
      if (mark?.place !== 'thread') continue;
      for (const row of await tx.list(notification, {
        userId: mark.userId,
        type: 'teamMessage',
        readAt: null,
      }))
        if (row.createdAt <= mark.upTo) await tx.update(notification, row.id, { readAt: tx.now });
    }
  },
};
