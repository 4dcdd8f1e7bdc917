import { isMessageKey, t } from '@kith/shared/messages/translate';
import type { HeldFile } from '../../files/database.ts';
import { waitIn } from '../../files/waits.ts';
import { formatBytes } from '../../ui/format.ts';

/** Sizes are shown to a tenth of a megabyte, and "0 MB" would read as empty. */
export const sizeText = (bytes: number): string => formatBytes(Math.max(bytes, 100_000));

/** Why a file has not been sent, in the reader's language where this release knows the code. */
export function standingText({ state, reason, size }: HeldFile, received?: number): string {
  const key = `refusal.${reason?.code}`;
  if (state === 'refused') return isMessageKey(key) ? t(key) : (reason?.message ?? '');
  if (received !== undefined)
    return t('attachment.sending', { percent: Math.floor((100 * received) / size) });
  const wait = waitIn(reason?.code);
  if (wait) return t(`attachment.waits.${wait}`);
  return t(reason?.code === 'afterEntry' ? 'attachment.afterEntry' : 'attachment.queued');
}
