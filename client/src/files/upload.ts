import { attachmentLimits } from '@kith/shared/attachments/limits';
import { type Progress, partPath } from '@kith/shared/attachments/paths';
import { retryAfterMs } from '../network/retry-after.ts';
import { type Fetch, timedFetch } from '../network/timed-fetch.ts';
import type { Parts } from './shelf.ts';

export interface Link {
  origin: string;
  fetch: Fetch;
}

export type Stopped =
  | { end: 'unreachable' | 'signInAgain' | 'later'; waitMs?: number }
  | { end: 'refused'; code: string; message: string };

/** The last piece's answer waits for the server's check of the whole. A piece gets as long as a 30 kbit/s link needs. */
async function put(link: Link, path: string, body: ArrayBuffer): Promise<Progress | Stopped> {
  const init = { method: 'PUT', body, priority: 'low' } as const;
  const patience = { answerMs: 30_000 + body.byteLength / 4, idleMs: 10_000 };
  const response = await timedFetch(link.fetch, link.origin + path, init, patience).catch(() => undefined);
  if (response?.status === 429) return { end: 'later', waitMs: retryAfterMs(response) };
  // Anything but JSON is from a proxy or a captive portal.
  const answer = await response?.json().catch(() => undefined);
  if (!response || !answer) return { end: 'unreachable' };
  if (response.ok && typeof answer.received === 'number') return answer;
  if (response.status === 401) return { end: 'signInAgain' };
  const isFinal = [404, 422].includes(response.status) && typeof answer.code === 'string';
  return isFinal ? { end: 'refused', code: answer.code, message: answer.message } : { end: 'later' };
}

export const askProgress = (link: Link, id: string): Promise<Progress | Stopped> =>
  put(link, partPath(id, 'file'), new ArrayBuffer(0));

/**
 * Sends what the server lacks, the thumbnail first. The server says where to go on from, so a cut upload
 * resumes. `mayGoOn` is asked before each piece.
 */
export async function upload(
  link: Link,
  id: string,
  read: () => Promise<Parts>,
  mayGoOn: (received: number) => Promise<boolean>,
): Promise<Stopped | { end: 'arrived' | 'paused' | 'lost' }> {
  let answer = await askProgress(link, id);
  if ('end' in answer) return answer;
  if (answer.arrived) return { end: 'arrived' };
  const { file, thumbnail } = await read();
  if (!file) return { end: 'lost' };
  if (thumbnail && !answer.hasThumbnail) answer = await put(link, partPath(id, 'thumbnail'), thumbnail);
  for (let last = -1; !('end' in answer) && !answer.arrived; ) {
    const start = answer.received;
    if (start <= last) return { end: 'later' };
    if (!(await mayGoOn(start))) return { end: 'paused' };
    last = start;
    const piece = file.slice(start, start + attachmentLimits.pieceBytes);
    answer = await put(link, `${partPath(id, 'file')}?start=${start}`, piece);
  }
  return 'end' in answer ? answer : { end: 'arrived' };
}
