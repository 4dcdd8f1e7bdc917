import { alert } from '@kith/shared/alerts/entities';
import { isMessageKey } from '@kith/shared/messages/translate';
import { phrase } from '@kith/shared/messages/wording';
import { teamMember } from '@kith/shared/model/core-entities';
import { changesTo } from '@kith/shared/model/entity';
import { preferences } from '@kith/shared/notifications/preferences';
import { person, shortName } from '@kith/shared/people/entities';
import type { ServerEffect } from '../../sync/store.ts';
import { accountWants, notify } from '../alerts/notify.ts';

const type = 'entryRecorded';

/** A kind that the whole team reads is announced if it has a `notice.recorded.<entity>` message. An entry that alerts is not announced twice, and an imported one not at all. */
export const entryNotices: ServerEffect = {
  async react(tx, source) {
    const changes = tx.changes();
    for (const { entity, id, before, after } of changes) {
      const key = `notice.recorded.${entity.name}`;
      if (before || after?.receivedAt !== tx.now || !tx.personId || !isMessageKey(key)) continue;
      if (after.importId) continue;
      const told = changesTo(alert, changes).flatMap(({ after }) => after?.sentTo ?? []);
      const others = (await tx.list(teamMember))
        .map(({ userId }) => userId)
        .filter((userId) => userId !== tx.actor.id && !told.includes(userId));
      await source.expect(preferences, others);
      for (const userId of others) {
        if (!(await accountWants(source, userId, type))) continue;
        const title = phrase('alert.title', {
          person: shortName(await tx.get(person, tx.personId)),
          headline: phrase(key),
        });
        await notify(tx, id, userId, {
          type,
          entity: entity.name,
          recordId: id,
          title,
          body: phrase('history.recorded', { name: tx.actor.name }),
        });
      }
    }
  },
};
