// The entry point of every npm script. It runs on Node 20 with nothing installed, which is why
// it is JavaScript; everything after it runs on the Node that the workspace installs.
import path from 'node:path';
import { preparePackage } from './package.js';
import { build, install, pnpm } from './prepare.js';
import { node, root, run, runOrExit, tool } from './processes.js';

const [command, ...args] = process.argv.slice(2);

/** @param {string} file */
const script = (file) => runOrExit(node, [path.join(root, file), ...args]);

/**
 * These are too slow for `npm test`, and need the network or other programs.
 * @param {string} name
 */
const check = (name) => runOrExit(tool('vitest'), ['run', '--root', 'scripts/checks', name, ...args]);

async function kith() {
  await build();
  const cwd = process.env.INIT_CWD ?? process.cwd();
  const env = { KITH_DATA_DIR: process.env.KITH_DATA_DIR || path.join(root, 'data'), NODE_ENV: 'production' };
  // The channel closes if this process is killed, and the server then stops itself.
  const stdio = ['inherit', 'inherit', 'inherit', 'ipc'];
  process.exitCode = await run(node, [path.join(root, 'server/dist/main.js'), ...args], { cwd, env, stdio });
}

/** With arguments, only the tests that they name are run. */
async function test() {
  if (args.length === 0) {
    await runOrExit(tool('biome'), ['ci', '--error-on-warnings']);
    for (const project of ['.', 'client/src/service-worker'])
      await runOrExit(tool('tsc'), ['--project', project]);
  }
  await build();
  await runOrExit(tool('vitest'), ['run', ...args]);
}

/** @type {Record<string, () => Promise<void>>} */
const commands = {
  kith,
  test,
  dev: () => script('scripts/dev.ts'),
  bench: () => build().then(() => script('bench/main.ts')),
  'bench:receipts': () => script('bench/receipts.ts'),
  'bench:backup': () => build().then(() => script('bench/backup.ts')),
  compatibility: () => script('compatibility/pin.ts'),
  soak: () => script('simulation/soak.ts'),
  screenshots: () => build().then(() => script('e2e/screenshots.ts')),
  'check-install': () => check('install'),
  'check-proxies': () => build().then(() => check('proxies')),
  format: () => runOrExit(tool('biome'), ['check', '--write', ...args]),
};

if (command === 'pnpm') {
  await pnpm(args);
} else if (command === 'prepare') {
  // pnpm runs this script too, in the middle of the install that it would start.
  if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) await preparePackage();
} else {
  await install();
  await commands[command ?? '']?.();
}
