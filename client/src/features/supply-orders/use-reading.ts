import { dateIn } from '@kith/shared/model/zoned-time';
import { supply } from '@kith/shared/supplies/entities';
import { supplyOrder } from '@kith/shared/supply-orders/entities';
import type { ReadOrder } from '@kith/shared/supply-orders/reading/parse';
import { useEffect, useEffectEvent, useState } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { shelf } from '../attachments/sending.ts';
import type { CaredFor } from '../people/use-people.ts';
import type { Reading, Stage } from './reader/read-receipt.ts';

type Ended = Reading | { outcome: 'stopped' };

export interface ReceiptReading {
  state: Stage | Ended['outcome'] | undefined;
  order: ReadOrder;
  stop(): void;
  again(): void;
}

/**
 * Reads a draft's photos in turn, for as long as the screen is open. A later photo's fields are laid over an earlier
 * one's, which suits both a second try and a long receipt in two parts.
 */
export function useReading({ id: personId, timeZone }: CaredFor, photoIds: string[]): ReceiptReading {
  const where = { personId };
  const bought = [useRecords(supplyOrder, { where, limit: 200 }), useRecords(supply, { where })];
  const [ended, setEnded] = useState<Record<string, Ended>>({});
  const [stage, setStage] = useState<Stage>('reading');
  const unread = photoIds.filter((id) => !ended[id]);
  const [next] = unread;

  const read = useEffectEvent(async (id: string, signal: AbortSignal): Promise<Reading> => {
    const reader = await import('./reader/read-receipt.ts').catch(() => undefined);
    if (!reader) return { outcome: 'noReader' };
    return reader.readReceipt(new Blob([(await shelf().read(id, 'file')) ?? '']), {
      signal,
      language: document.documentElement.lang,
      today: dateIn(timeZone, new Date().toISOString()),
      sellers: bought.flatMap((all) => all?.map(({ seller }) => seller) ?? []),
      onStage: setStage,
    });
  });
  useEffect(() => {
    if (!next) return;
    const leaving = new AbortController();
    const end = (reading: Reading): unknown =>
      leaving.signal.aborted || setEnded((all) => ({ ...all, [next]: reading }));
    read(next, leaving.signal).then(end, () => end({ outcome: 'unreadable' }));
    return () => leaving.abort();
  }, [next]);

  const readings = photoIds.flatMap((id) => ended[id] ?? []);
  const orders = readings.flatMap((one) => (one.outcome === 'read' ? one.order : []));
  const latest = <Field extends keyof ReadOrder>(field: Field): ReadOrder[Field] =>
    orders.findLast((one) => one[field] !== undefined)?.[field];
  return {
    state: next ? stage : orders.length > 0 ? 'read' : readings.at(-1)?.outcome,
    order: { seller: latest('seller'), orderedOn: latest('orderedOn'), amount: latest('amount') },
    stop: () =>
      setEnded({ ...ended, ...Object.fromEntries(unread.map((id) => [id, { outcome: 'stopped' }])) }),
    again: () => setEnded({}),
  };
}
