import { account } from '@kith/shared/accounts/entities';
import { type Notification, notification } from '@kith/shared/alerts/entities';
import { phrasePrefixes } from '@kith/shared/alerts/phrases';
import { inEnglish } from '@kith/shared/messages/translate';
import { joined } from '@kith/shared/messages/wording';
import { changesTo } from '@kith/shared/model/entity';
import { dayMs, later } from '@kith/shared/model/zoned-time';
import { type Words, worded } from '@kith/shared/notifications/words';
import type { ServerEffect } from '../sync/store.ts';
import { recogniser } from './recognise.ts';

const reachMs = 90 * dayMs;

const number = (text: string): number => Number(text.replaceAll(',', ''));
const numbers = { count: number, ketones: number, minutes: number, megabytes: number };

const alertPhrase = recogniser(phrasePrefixes, numbers);
const alertTitle = recogniser(['alert.title'], { headline: alertPhrase });
const firstAlertBody = recogniser(['alert.body'], { detail: alertPhrase });
const alertBody = recogniser(['alert.body'], { detail: alertPhrase, body: firstAlertBody });

const role = recogniser(['role.', 'accountAdmin.role.']);
const builtIn = recogniser(['builtIn.title.', 'builtIn.notice.']);
const checkInTitle = recogniser(['builtIn.title.', 'checkIn.noticeTitle'], { title: builtIn });
const recorded = recogniser(['alert.title', 'history.recorded'], {
  headline: recogniser(['notice.recorded.']),
});
const notice = recogniser(
  [
    'notice.',
    'adminNotice.',
    'securityNotice.',
    'accountAdmin.told.',
    'reset.',
    'recheck.due',
    'feedback.resolved.',
  ],
  { ...numbers, role, from: role, to: role },
);

function recognised({ type, alertId, title, body }: Notification): Words {
  if (alertId) return { title: alertTitle(title), body: alertBody(body) };
  switch (type) {
    case 'general':
      return { title, body };
    case 'checkInDue':
      return { title: checkInTitle(title), body: builtIn(body) };
    case 'entryRecorded':
      return { title: recorded(title), body: recorded(body) };
    case 'doseDue':
    case 'supplyRunningLow':
      return { title: notice(title), body: joined(body.split(', ').map(notice), ', ') };
    case 'teamMessage':
    case 'taskAssigned':
    case 'feedbackResolved':
      return { title: notice(title), body };
    default:
      return { title: notice(title), body: notice(body) };
  }
}

/** What a row says, read back from its English. Unless that gives the very same English again, it stays as it is. */
function wordsOf(row: Notification): Words {
  const words = recognised(row);
  const again = inEnglish(() => worded(words));
  return {
    title: again.title === row.title ? words.title : row.title,
    body: again.body === row.body ? words.body : row.body,
  };
}

/** Rows from before Kith had languages hold only English. They get their words once their reader needs them. */
export const rewordOlderNotices: ServerEffect = {
  async react(tx) {
    for (const { before, after } of changesTo(account, tx.changes())) {
      if (!before || !after || (before.language === after.language && before.locale === after.locale))
        continue;
      for (const row of await tx.list(notification, { words: null }, later(tx.now, -reachMs)))
        await tx.update(notification, row.id, { words: wordsOf(row) });
    }
  },
};
