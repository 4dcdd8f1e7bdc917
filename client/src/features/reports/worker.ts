import { speakAs, type Voice } from '@kith/shared/messages/translate';
import { rowsOf } from '@kith/shared/model/entity';
import { makeReport } from '@kith/shared/reports/make-report';
import type { Order, ReadRecords } from '@kith/shared/reports/order';
import { Channel } from '../../replica/channel.ts';
import { LiveQueries } from '../../replica/live-queries.ts';

export interface Job {
  userId: string;
  order: Order;
  voice: Voice;
}

/** It asks the replica as another tab would, so the page never parses the records. */
function replicaOf(userId: string): ReadRecords {
  const queries = new LiveQueries(new Channel(userId));
  return (entity, filter) =>
    new Promise((resolve) => {
      const key = JSON.stringify({ entities: [entity.name], ...filter });
      const stop = queries.subscribe(key, () => {
        const rows = (queries.current(key) ?? []).map(({ data }) => data);
        resolve(rowsOf(entity, rows.reverse()));
        stop();
      });
    });
}

addEventListener(
  'message',
  ({ data: { userId, order, voice } }: MessageEvent<Job>) => {
    speakAs(() => voice);
    // A rejection in a worker does not reach its page, and a reported error does.
    makeReport(order, replicaOf(userId)).then((made) => postMessage(made), reportError);
  },
  { once: true },
);
