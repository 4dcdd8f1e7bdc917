import { t, voice } from '@kith/shared/messages/translate';
import type { Made, Order } from '@kith/shared/reports/order';
import { useEffect, useState } from 'react';
import { device } from '../../device/device.ts';
import type { Job } from './worker.ts';

/** Makes an order's file in a worker, which ends with the order or the screen. Undefined until then. */
export function useMaking(order: Order | undefined): Made | undefined {
  const [done, setDone] = useState<{ order: Order; made: Made }>();
  useEffect(() => {
    if (!order) return;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const end = (made: Made): void => {
      setDone({ order, made });
      worker.terminate();
    };
    worker.addEventListener('message', ({ data }: MessageEvent<Made>) => end(data));
    worker.addEventListener('error', () => end({ outcome: 'refused', message: t('report.failed') }));
    worker.postMessage({ userId: device().account.id, order, voice: voice() } satisfies Job);
    return () => worker.terminate();
  }, [order]);
  return order && done?.order === order ? done.made : undefined;
}
