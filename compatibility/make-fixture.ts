import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { Outbox } from '@kith/client/outbox/outbox';
import { writeBackup } from '@kith/server/backup/write-backup';
import { registry } from '@kith/shared/features';
import { member, mutation, reading, registerPerson, seat } from '../testing/accounts.ts';
import { makeRecords } from '../testing/feature-records.ts';
import { drainInto, recordsIn } from './site.ts';
import { dumpOutbox } from './stored-outbox.ts';

const featuresDir = `${import.meta.dirname}/../testing/permissions`;

/** The permission tables make a record of each kind, and have arguments for every mutation. */
async function fill(server, owner, colleague) {
  const queue = [];
  for (const file of fs.readdirSync(featuresDir)) {
    const { records, inTeam, withoutTeam = {} } = await import(`${featuresDir}/${file}`);
    if (!inTeam) continue;
    const personId = await registerPerson(owner, 'Zoë \\ “Made-up” 🫀');
    await seat(server, personId, owner, colleague, 'supportWorker');
    const ids = await makeRecords({ records }, { server, personId, owner, colleague });
    for (const [name, [, rest]] of Object.entries(inTeam)) {
      const id = registry.mutations.get(name).target ? ids[name.split('.')[0]] : randomUUID();
      queue.push(mutation(name, { id, personId, ...(typeof rest === 'function' ? rest(ids) : rest) }));
    }
    queue.push(...Object.entries(withoutTeam).map(([name, args]) => mutation(name, args)));
  }
  return queue;
}

/** What the entries made or changed, without the times that the server gives. */
function madeBy(queue, records) {
  const subjects = new Set(queue.map(({ args }) => args.id));
  const timeless = (row) =>
    Object.fromEntries(Object.entries(row).filter(([, value]) => !/T\d\d:.*Z/.test(JSON.stringify(value))));
  return Object.fromEntries(
    Object.entries(records).map(([name, rows]) => [
      name,
      Object.fromEntries(
        Object.values(rows)
          .filter(({ id }) => subjects.has(id))
          .map((row) => [row.id, timeless(row)]),
      ),
    ]),
  );
}

/** A site's backup, the outbox of one of its phones, and what the two must come to. */
export async function makeFixture(server, dir) {
  const { store, services } = server;
  const [owner, colleague] = [await member(server, 'Owner'), await member(server, 'Colleague')];
  const queue = await fill(server, owner, colleague);
  const outbox = new Outbox(owner.id, () => undefined);
  const add = (entries) =>
    outbox.add(
      entries.map((entry) => ({ ...entry, quiet: registry.mutations.get(entry.name).quiet ? 1 : 0 })),
    );
  const { personId } = queue[0].args;
  await add([reading(personId, 121, 81), reading(randomUUID(), 122, 82)]);
  await drainInto(store, owner.account, outbox);
  await add([{ ...reading(personId, 200, 125), alerts: 1 }, ...queue]);

  // The keys of a made-up site are of no use, but a private key has no place in a repository.
  await server.sql('delete from secret');
  fs.mkdirSync(dir, { recursive: true });
  await writeBackup(store.pool, services.settings, `${dir}/site.backup`);
  const [stored, records] = [await dumpOutbox(owner.id), await recordsIn(store)];
  const entries = await outbox.list('waiting', 'sent', 'refused');
  await drainInto(store, owner.account, outbox);
  const accepted = (await outbox.list('sent')).map(({ id }) => id);
  const expected = {
    actor: owner.account,
    records,
    entries,
    accepted,
    afterSending: madeBy(queue, await recordsIn(store)),
  };
  for (const [name, value] of Object.entries({ outbox: stored, expected }))
    fs.writeFileSync(`${dir}/${name}.json.gz`, gzipSync(JSON.stringify(value, null, 1)));
  await outbox.close();
}
