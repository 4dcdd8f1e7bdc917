import { createApi } from '@kith/client/network/api';
import { drainOutbox } from '@kith/client/outbox/drain';
import { Outbox } from '@kith/client/outbox/outbox';
import { followFeed } from '@kith/client/replica/stream';
import { registry } from '@kith/shared/features';
import { openMemoryDb, openReplica } from '../testing/device-core.ts';

/** One phone: the app's own outbox, drain, Electric client and replica, without the screens. */
export class SimulatedDevice {
  clockAheadMs = 0;
  offline = false;

  constructor(name, user, network) {
    this.name = name;
    this.user = user;
    this.origin = network.origin;
    this.fetch = (input, init) => network.send(this, input, init);
    this.clock = () => new Date(Date.now() + this.clockAheadMs);
  }

  /** Only what was stored survives. Without the database, the replica downloads again. */
  async reload({ losingReplica = false } = {}) {
    await this.outbox?.close();
    if (losingReplica) await this.db.close();
    if (losingReplica || !this.db) this.db = await openMemoryDb();
    this.outbox = new Outbox(this.name, () => undefined);
    this.replica = await openReplica(this.db, this.outbox, this.user.account, { clock: this.clock });
  }

  async save(id, mutation, args) {
    await this.outbox.add([
      {
        id,
        name: mutation.name,
        args,
        madeAt: this.clock().toISOString(),
        quiet: mutation.quiet ? 1 : 0,
        bulk: mutation.bulk && 1,
      },
    ]);
    await this.replica.outboxChanged();
  }

  async drain() {
    const report = await drainOutbox({
      outbox: this.outbox,
      userId: this.user.id,
      api: createApi(this.origin, this.fetch),
      clock: this.clock,
    });
    await this.replica.outboxChanged();
    return report;
  }

  pull() {
    const { origin, fetch, replica } = this;
    const stream = {
      origin,
      fetch,
      userId: this.user.id,
      from: replica.position,
      live: false,
      signal: new AbortController().signal,
    };
    return followFeed({
      ...stream,
      onPage: (page) => replica.receive(page),
      onContact: () => undefined,
    }).then(async (ending) => {
      if (ending.end === 'storage') throw ending.error;
      await replica.outboxChanged();
      return ending;
    });
  }

  async records(entity, where = {}) {
    return (await this.replica.query({ entities: [entity.name], where })).map(({ data }) => data);
  }

  everything() {
    return this.replica.query({ entities: [...registry.entities.keys()] });
  }

  async close() {
    await this.outbox.close();
    await this.replica.close();
    indexedDB.deleteDatabase(`kith-outbox-${this.name}`);
  }
}
