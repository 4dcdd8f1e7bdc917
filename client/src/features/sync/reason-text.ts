import { isMessageKey, t } from '@kith/shared/messages/translate';
import type { Entry } from '../../outbox/entry.ts';

/** In the reader's language where this release knows the code. */
export function reasonText({ reason }: Entry): string | undefined {
  if (reason?.code === 'idTaken') return t('sync.alreadySaved');
  const key = `refusal.${reason?.code}`;
  return reason && reason.code !== 'invalid' && isMessageKey(key) ? t(key) : reason?.message;
}
