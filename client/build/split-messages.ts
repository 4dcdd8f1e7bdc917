import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { phrasePrefixes } from '@kith/shared/alerts/phrases';
import { catalogueOf } from '@kith/shared/messages/catalogues';
import { en } from '@kith/shared/messages/en';
import { type Language, languages } from '@kith/shared/messages/languages';
import { normalizePath, type Plugin, type Rolldown } from 'vite';
import { keysNamedIn } from './named-messages.ts';

const fileOf = (specifier: string): string => normalizePath(fileURLToPath(import.meta.resolve(specifier)));
const listOf = (language: Language): string => fileOf(`@kith/shared/messages/${language}`);
const loader = fileOf('../src/language/message-scripts.ts');

type Chunks = Record<string, Rolldown.RenderedChunk>;

/** The page's own script, and all that it imports. */
function firstScripts(chunks: Chunks): Rolldown.RenderedChunk[] {
  const page = Object.values(chunks).find((chunk) => chunk.facadeModuleId?.endsWith('.html'));
  if (!page) throw new Error('The page has no script');
  const first = new Set<Rolldown.RenderedChunk | undefined>([page]);
  for (const chunk of first) for (const name of chunk?.imports ?? []) first.add(chunks[name]);
  return [...first].filter((chunk) => chunk !== undefined);
}

const keys = Object.keys(en);

function keysIn(chunks: Rolldown.RenderedChunk[]): string[] {
  return chunks
    .flatMap((chunk) => Object.entries(chunk.modules))
    .flatMap(([id, { code }]) => (code && !id.includes('node_modules') ? keysNamedIn(code, keys) : []));
}

/** A browser reads JSON faster than it reads the same object as code. */
function messages(language: Language, wanted: (key: string) => boolean): string {
  const chosen = Object.fromEntries(Object.entries(catalogueOf(language)).filter(([key]) => wanted(key)));
  // In single quotes, JSON's own need no escapes, which would cost 200 bytes of the first script.
  return `JSON.parse('${JSON.stringify(chosen).replace(/['\\]/g, '\\$&')}')`;
}

/**
 * A page's code holds no messages. Each language has two scripts of them, with English for any that it lacks:
 * those that the first scripts can name, and the rest.
 */
export function splitMessages(): Plugin {
  const slot = '__MESSAGE_SCRIPTS__';
  return {
    name: 'split-messages',
    apply: 'build',
    enforce: 'pre',
    load(id) {
      if (id === listOf('en')) return 'export const en = {};';
      return id === loader ? `export const loadScript = ${slot};` : undefined;
    },
    renderChunk(code, _chunk, _options, { chunks }) {
      if (!code.includes(slot)) return undefined;
      // An alert's keys come with the record, so no script names them.
      const phrases = keys.filter((key) => phrasePrefixes.some((start) => key.startsWith(start)));
      const first = new Set([...keysIn(firstScripts(chunks)), ...phrases]);
      const emit = (language: Language, part: string): string => {
        const source = `export default ${messages(language, (key) => first.has(key) === (part === 'first'))}`;
        const name = `messages-${language}-${part}.js`;
        return `./${path.basename(this.getFileName(this.emitFile({ type: 'asset', name, source })))}`;
      };
      const files = languages.map((one) => [one, { first: emit(one, 'first'), later: emit(one, 'later') }]);
      const table = JSON.stringify(Object.fromEntries(files));
      return code.replace(
        slot,
        () => `async (language, part) => (await import(${table}[language][part])).default`,
      );
    },
    transformIndexHtml: {
      order: 'post',
      handler(html) {
        const preload = /<link rel="modulepreload" crossorigin href="([^"]*\/language-[^"]*)">/;
        if (!preload.test(html)) throw new Error('The page does not load the script that picks its language');
        return html.replace(preload, '<script type="module" async crossorigin src="$1"></script>');
      },
    },
  };
}

/** A worker gets only the messages that its code can name, in the languages that it imports. */
export function namedMessagesOnly(): Plugin {
  return {
    name: 'named-messages-only',
    apply: 'build',
    enforce: 'pre',
    load(id) {
      const language = languages.find((one) => id === listOf(one));
      return language && `export const ${language} = __MESSAGES_${language}__;`;
    },
    renderChunk(code, _chunk, _options, { chunks }) {
      if (!code.includes('__MESSAGES_')) return undefined;
      const named = new Set(keysIn(Object.values(chunks)));
      return languages.reduce(
        (filled, one) =>
          filled.replaceAll(`__MESSAGES_${one}__`, () => messages(one, (key) => named.has(key))),
        code,
      );
    },
  };
}
