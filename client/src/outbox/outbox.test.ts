import 'fake-indexeddb/auto';
import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Outbox } from './outbox.ts';

test.each([['list', 'waiting'], ['unconfirmed'], ['counts'], ['undeliveredAlerts']])(
  '%s does not leave its transaction for a stopped tab to end',
  async (read, ...args) => {
    const commit = vi.spyOn(IDBTransaction.prototype, 'commit');
    onTestFinished(() => commit.mockRestore());
    await new Outbox(randomUUID(), () => undefined)[read](...args);
    expect(commit).toHaveBeenCalledOnce();
  },
);
