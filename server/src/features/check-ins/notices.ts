import { builtInName } from '@kith/shared/check-ins/built-in';
import { type CheckIn, checkIn, questionnaireVersion, versionId } from '@kith/shared/check-ins/entities';
import { phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import type { Transaction } from '@kith/shared/model/transaction';
import { person, shortName } from '@kith/shared/people/entities';
import { whoIsReminded } from '@kith/shared/reminders/audience';
import type { ServerEffect } from '../../sync/store.ts';
import { markAllRead, notify } from '../alerts/notify.ts';

async function announce(tx: Transaction, opened: CheckIn): Promise<void> {
  const version = await tx.get(questionnaireVersion, versionId(opened));
  const name = builtInName(version);
  const title = name ? phrase(`builtIn.title.${name}`) : version.title;
  const body = name ? phrase(`builtIn.notice.${name}`) : version.notice;
  const about = shortName(await tx.get(person, opened.personId));
  for (const { userId, role } of whoIsReminded(await tx.list(teamMember))) {
    if (opened.openedBy === 'hand' && userId === opened.recordedBy) continue;
    await notify(tx, opened.id, userId, {
      type: 'checkInDue',
      entity: checkIn.name,
      recordId: opened.id,
      title: role === 'recipient' ? title : phrase('checkIn.noticeTitle', { person: about, title }),
      body,
    });
  }
}

/** A check-in is announced when it opens, and stops counting as unread once it no longer waits. */
export const checkInNotices: ServerEffect = {
  async react(tx) {
    for (const { before, after } of changesTo(checkIn, tx.changes())) {
      if (!before && after?.state === 'waiting') await announce(tx, after);
      if (before?.state === 'waiting' && after?.state !== 'waiting')
        await markAllRead(tx, { type: 'checkInDue', recordId: before.id });
    }
  },
};
