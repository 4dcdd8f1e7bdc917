import { planImport } from '@kith/shared/import/plan';
import { readFile } from '@kith/shared/import/reader/read-file';
import type { Read } from '@kith/shared/import/reader/result';
import { speakAs, t, type Voice } from '@kith/shared/messages/translate';
import { previewOf } from './preview-of.ts';
import type { Reply, Request } from './reading-worker.ts';

const reply = (message: Reply): void => postMessage(message);

/** Kept, so that another time zone needs only another plan. */
let read: Read | undefined;

async function answer(request: Request): Promise<Reply> {
  if (request.type === 'plan') {
    if (!read) throw new Error('No file has been read');
    const plan = planImport({ ...request, read });
    if (plan.problem) return { outcome: 'refused', message: plan.problem };
    return { outcome: 'planned', preview: previewOf(read, plan, request.timeZone) };
  }
  const onProgress = (share: number): void => reply({ outcome: 'progress', share });
  const result = await readFile(request.file, { answers: request.answers, onProgress });
  if (result.outcome !== 'read') return result;
  read = result;
  return { outcome: 'read' };
}

/** A browser's own error is about the file: it has moved, is a folder, or is still in the cloud. */
const failure = (error: unknown): Reply => ({
  outcome: 'refused',
  message: t(error instanceof DOMException ? 'importing.unreadable' : 'importing.failed'),
});

addEventListener(
  'message',
  ({ data: { request, voice } }: MessageEvent<{ request: Request; voice: Voice }>) => {
    speakAs(() => voice);
    void answer(request).catch(failure).then(reply);
  },
);
