import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export function search({ commands, elsewhere }) {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => commands.map((command) => path.join(dir, command)));
  return [...onPath, ...elsewhere].find((file) => fs.existsSync(file));
}

/** As root on a machine with apt, installs those that are neither named by their setting nor found. */
export function installMissing(...programs) {
  const missing = programs.filter((program) => !process.env[program.setting] && !search(program));
  if (missing.length === 0 || process.getuid?.() !== 0) return;
  console.error(`Installing ${missing.map(({ name }) => name).join(' and ')} for the browser tests…`);
  const options = {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  const packages = [...missing.map(({ debianPackage }) => debianPackage), 'fonts-dejavu-core'];
  for (const args of [['update'], ['install', '--yes', '--no-install-recommends', ...packages]])
    spawnSync('apt-get', args, options);
}

/** The file in the program's setting, else one on PATH or in a usual place, else one that can be installed. */
export function findProgram(program) {
  const { name, setting, howToGet } = program;
  const given = process.env[setting];
  if (given && !fs.existsSync(given)) throw new Error(`${setting} names ${given}, which does not exist.`);
  installMissing(program);
  const found = given || search(program);
  if (found) return found;
  throw new Error(`The browser tests need ${name}. Run ${howToGet}, or set ${setting} to its path.`);
}
