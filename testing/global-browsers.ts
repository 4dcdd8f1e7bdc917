import { chromiumProgram, findChromium, shellProgram } from './chromium.ts';
import { firefoxProgram } from './firefox.ts';
import { installMissing } from './programs.ts';

/** Without Firefox, its own test fails and the others still run. */
export default function setup() {
  installMissing(chromiumProgram, firefoxProgram);
  findChromium();
  // By itself, since not every system has it, and the tests can do without.
  installMissing(shellProgram);
}
