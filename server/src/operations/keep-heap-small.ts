import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with memory to spare, V8 lets garbage grow to four times what is alive before it collects. Held
 * polls outlive the young generation, so a busy server would fill that room. It is set here, not on the
 * command line, so that it holds however Kith was started.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=50');
}
