import { dateIn } from '@kith/shared/model/zoned-time';
import { supply } from '@kith/shared/supplies/entities';
import { supplyOrder } from '@kith/shared/supply-orders/entities';
import { useEffect, useRef, useState } from 'react';
import { useRecords } from '../../device/use-records.ts';
import type { CaredFor } from '../people/use-people.ts';
import type { Reading, Stage } from './reader/read-receipt.ts';

export interface ReceiptReading {
  state: Reading | { outcome: 'busy'; stage: Stage } | undefined;
  start(photo: Blob): void;
  stop(): void;
}

/** One reading at a time, which ends with the screen. */
export function useReading({ id: personId, timeZone }: CaredFor): ReceiptReading {
  const where = { personId };
  const bought = [useRecords(supplyOrder, { where, limit: 200 }), useRecords(supply, { where })];
  const [state, setState] = useState<ReceiptReading['state']>();
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function start(photo: Blob): void {
    running.current?.abort();
    running.current = new AbortController();
    const { signal } = running.current;
    const tell = (next: ReceiptReading['state']): unknown => signal.aborted || setState(next);
    const options = {
      signal,
      language: document.documentElement.lang,
      today: dateIn(timeZone, new Date().toISOString()),
      sellers: bought.flatMap((all) => all?.map(({ seller }) => seller) ?? []),
      onStage: (stage: Stage) => tell({ outcome: 'busy', stage }),
    };
    options.onStage('reading');
    import('./reader/read-receipt.ts')
      .then(
        ({ readReceipt }) => readReceipt(photo, options),
        (): Reading => ({ outcome: 'noReader' }),
      )
      .then(tell, () => tell({ outcome: 'unreadable' }));
  }
  function stop(): void {
    running.current?.abort();
    setState(undefined);
  }
  return { state, start, stop };
}
