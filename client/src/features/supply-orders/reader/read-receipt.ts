import {
  parseReceipt,
  type ReadOrder,
  type Setting,
  type Word,
} from '@kith/shared/supply-orders/reading/parse';
import { createWorker, OEM, PSM, type Worker } from 'tesseract.js';
import { keepReader, readerPaths } from './files.ts';
import { asFile, inkIn, levelPage } from './page.ts';

export type Stage = 'fetching' | 'reading';
export type Reading = { outcome: 'read'; order: ReadOrder } | { outcome: 'unreadable' | 'noReader' };

interface Options extends Setting {
  /** The reader's language. Any of the models reads all three, but each knows its own accents and signs best. */
  language: string;
  signal: AbortSignal;
  onStage(stage: Stage): void;
}

const models: Record<string, string> = { es: 'spa', pt: 'por' };
const sureFrom = 70;
/** A phone held flat over a table cannot tell which way is up. */
const quarterTurns = [0, 1, 3, 2];

async function wordsOn(page: Blob, worker: Worker): Promise<Word[][]> {
  const { data } = await worker.recognize(page, {}, { text: false, blocks: true });
  return (data.blocks ?? [])
    .flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines))
    .map(({ words }) => words.map(({ text, confidence }) => ({ text, sure: confidence >= sureFrom })));
}

async function readWith(worker: Worker, photo: Blob, setting: Setting): Promise<Reading> {
  // As one block, a label and its price at the far side stay on one line.
  await worker.setParameters({ tessedit_pageseg_mode: PSM.SINGLE_BLOCK, user_defined_dpi: '300' });
  const ink = await inkIn(photo);
  for (const quarters of quarterTurns) {
    const words = await wordsOn(asFile(levelPage(ink, quarters)), worker);
    const order = parseReceipt(words, setting);
    if (Object.values(order).some((value) => value !== undefined)) return { outcome: 'read', order };
  }
  return { outcome: 'unreadable' };
}

/** Reads in a worker, which ends with the reading or at the signal. The photo goes nowhere else. */
export async function readReceipt(photo: Blob, options: Options): Promise<Reading> {
  const { language, signal, onStage } = options;
  const model = models[language.slice(0, 2)] ?? 'eng';
  try {
    await keepReader(model, signal, () => onStage('fetching'));
  } catch {
    return { outcome: 'noReader' };
  }
  signal.throwIfAborted();
  onStage('reading');
  const { promise: stopped, reject: stop } = Promise.withResolvers<never>();
  signal.addEventListener('abort', stop);
  const starting = createWorker(model, OEM.LSTM_ONLY, {
    ...readerPaths,
    workerBlobURL: false,
    cacheMethod: 'none',
    errorHandler: stop,
  });
  try {
    return await Promise.race([starting.then((worker) => readWith(worker, photo, options)), stopped]);
  } catch {
    return { outcome: 'unreadable' };
  } finally {
    starting.then((worker) => worker.terminate(), stop);
  }
}
