import { expect, test } from 'vitest';
import { waitForMessages } from './after-messages.ts';

test('each import on use waits for the messages, wherever it stands', () => {
  const code = waitForMessages(`const ñ = "…"; lazy(() => import('./a')); (await import('./b')).B;`, 'x.ts');
  expect(code).toContain(`lazy(() => afterMessages(() => import('./a')));`);
  expect(code).toContain(`(await afterMessages(() => import('./b'))).B;`);
  expect(code).toMatch(/^import \{ afterMessages \} from ".*speak.ts";$/m);
});

test('code that only mentions one is left alone', () => {
  expect(waitForMessages(`// import('./a')`, 'x.ts')).toBe(`// import('./a')`);
});
