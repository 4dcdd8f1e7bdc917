import { registry } from '@kith/shared/features';
import { hostReplica } from '../replica/host.ts';
import { loadSqlite } from '../replica/open-sqlite.ts';
import { urgencyRule } from './urgency-rule.ts';

// If it fails, whatever opens the replica is told.
loadSqlite().catch(() => undefined);

addEventListener(
  'message',
  ({ data }) => hostReplica(data, { registry, urgencyRule }, (fault) => postMessage({ fault })),
  { once: true },
);
