import { setupLink } from '../auth/setup.ts';
import { keepBackingUp } from '../backup/nightly.ts';
import { openDatabase } from '../db/open-database.ts';
import { reportFailedBackup } from '../features/admin-notices/tell.ts';
import { demoPassword } from '../features/demo/accounts.ts';
import { seedDemo } from '../features/demo/seed.ts';
import { createApp } from '../http/app.ts';
import { listen } from '../http/listen.ts';
import { log } from '../log.ts';
import { openStore } from '../open-store.ts';
import { keepHeapSmall } from '../operations/keep-heap-small.ts';
import { OperatorError } from '../operator-error.ts';
import type { Settings } from '../settings.ts';
import { startServices } from '../start-services.ts';

/** `disconnect` is the launcher dying, which must not leave a server behind on the port. */
function stopRequested(): Promise<undefined> {
  return new Promise((resolve) => {
    for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect'])
      process.on(event, () => resolve(undefined));
  });
}

const stopWithinMs = 10_000;

function abandon(why: string): never {
  console.error(`kith: ${why}`);
  process.exit(1);
}

export async function serve(settings: Settings): Promise<void> {
  log.level = settings.logLevel;
  keepHeapSmall();
  const stop = stopRequested();
  await using opened = new AsyncDisposableStack();

  const listener = await listen(settings);
  opened.defer(listener.close);
  const database = await openDatabase(settings);
  opened.defer(database.stop);
  if (database.borrowed)
    throw new OperatorError(`Another Kith is using ${settings.dataDir}. Stop it, or set KITH_DATA_DIR.`);
  const store = await openStore(database.url);
  opened.defer(() => store.pool.end());
  if (settings.demo) await seedDemo(store);
  const services = await startServices(settings, store, database.url);
  const backingUp = keepBackingUp(services, () => reportFailedBackup(store));
  opened.defer(() => backingUp);
  opened.defer(() => services.stop(listener.close));

  const link = await setupLink(services);
  listener.serve(createApp(services).fetch);
  console.log(`Kith is running at ${settings.url}`);
  if (link) console.log(`Create the first admin with this one-time link: ${link}`);
  if (settings.demo)
    console.log(`This is the demo, with made-up people. Sign in as carer@demo.test with ${demoPassword}.`);

  const failure = await Promise.race([stop, database.lost ?? stop]);
  // Ending lets whatever supervises Kith start it again.
  if (failure)
    abandon(failure instanceof OperatorError ? failure.message : 'The embedded Postgres has stopped.');
  setTimeout(
    abandon,
    stopWithinMs,
    'Stopping took too long. What was under way is done after the next start.',
  ).unref();
}
