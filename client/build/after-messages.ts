import { fileURLToPath } from 'node:url';
import { type ESTree, normalizePath, type Plugin, parseSync, Visitor } from 'vite';

const speak = normalizePath(fileURLToPath(new URL('../src/language/speak.ts', import.meta.url)));

/** The same code, with each `import()` waiting for the rest of the reader's messages. */
export function waitForMessages(code: string, file: string): string {
  const found: ESTree.Node[] = [];
  new Visitor({ ImportExpression: (node) => void found.push(node) }).visit(parseSync(file, code).program);
  if (found.length === 0) return code;
  const changed = found.reduceRight(
    (text, { start, end }) =>
      `${text.slice(0, start)}afterMessages(() => ${text.slice(start, end)})${text.slice(end)}`,
    code,
  );
  return `${changed}\nimport { afterMessages } from ${JSON.stringify(speak)};`;
}

/** Which script holds the later messages depends on the reader, so the scripts that need them cannot simply import it. */
export const afterMessages: Plugin = {
  name: 'after-messages',
  apply: 'build',
  transform: {
    filter: { id: { include: /client[\\/]src[\\/].*\.tsx?$/, exclude: /node_modules/ }, code: 'import(' },
    handler: (code, id) => ({ code: waitForMessages(code, id), map: null }),
  },
};
