import type { ImportRequest } from '@kith/shared/import/plan';
import type { Answers, Question } from '@kith/shared/import/reader/result';
import { t, voice } from '@kith/shared/messages/translate';
import type { Preview } from './preview-of.ts';

export type Request =
  { type: 'read'; file: File; answers: Answers } | ({ type: 'plan' } & Omit<ImportRequest, 'read'>);

export type Reply =
  | { outcome: 'progress'; share: number }
  | { outcome: 'question'; question: Question }
  | { outcome: 'refused'; message: string }
  | { outcome: 'read' }
  | { outcome: 'planned'; preview: Preview };

export interface ReadingWorker {
  ask(request: Request): void;
  /** Ends it wherever it has got to, and frees what it read. Nothing is heard from it afterwards. */
  stop(): void;
}

export function startReadingWorker(hear: (reply: Reply) => void): ReadingWorker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => hear(data);
  worker.onerror = () => hear({ outcome: 'refused', message: t('importing.failed') });
  return {
    ask: (request) => worker.postMessage({ request, voice: voice() }),
    stop() {
      [worker.onmessage, worker.onerror] = [null, null];
      worker.terminate();
    },
  };
}
