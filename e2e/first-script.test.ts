import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { phrasePrefixes } from '@kith/shared/alerts/phrases';
import { catalogueOf } from '@kith/shared/messages/catalogues';
import { en } from '@kith/shared/messages/en';
import { languages } from '@kith/shared/messages/languages';
import { parseSync, Visitor } from 'vite';
import { expect, test } from 'vitest';
import { keysNamedIn } from '../client/build/named-messages.ts';
import { root } from '../testing/kith-process.ts';

const read = (file) => fs.readFileSync(path.join(root, 'client/dist', file), 'utf8');
const scripts = new Map();

/** What a built script imports at once, what it imports on use, and the messages that it carries. */
function script(name) {
  if (scripts.has(name)) return scripts.get(name);
  const found = { code: read(`assets/${name}`), imports: [], onUse: [], messages: {} };
  const textOf = (node) => node?.quasis?.[0].value.cooked ?? node?.value;
  const imports = ({ source }) => source && found.imports.push(path.basename(source.value));
  new Visitor({
    ImportDeclaration: imports,
    ExportNamedDeclaration: imports,
    ExportAllDeclaration: imports,
    ImportExpression: ({ source }) => textOf(source) && found.onUse.push(path.basename(textOf(source))),
    CallExpression({ callee, arguments: [json] }) {
      if (callee.object?.name === 'JSON' && textOf(json)?.startsWith?.('{"'))
        Object.assign(found.messages, JSON.parse(textOf(json)));
    },
  }).visit(parseSync(name, found.code).program);
  return scripts.set(name, found).get(name);
}

function reach(names, ...links) {
  const all = new Set(names);
  for (const name of all) for (const next of links.flatMap((link) => script(name)[link])) all.add(next);
  return [...all];
}

const page = read('index.html');
const first = reach(page.match(/[\w.-]+\.js\b/g), 'imports');
const later = reach(first, 'imports', 'onUse').filter((name) => !first.includes(name));
const assets = fs.readdirSync(path.join(root, 'client/dist/assets')).filter((name) => name.endsWith('.js'));

/** The script of one part of a language's messages, which the first scripts must know of. */
function messagesFor(language, part) {
  const names = assets.filter((name) => name.startsWith(`messages-${language}-${part}-`));
  expect(names).toHaveLength(1);
  expect(first.some((name) => script(name).code.includes(names[0]))).toBe(true);
  return script(names[0]);
}

test.each(languages)(
  'the scripts that load before the first screen are at most 170 KB gzipped in %s',
  (language) => {
    expect(page).not.toMatch(/<script(?![^>]* src=)/);
    expect(first.some((name) => script(name).code.includes('nav.today'))).toBe(true);
    const loaded = [...first.map(script), messagesFor(language, 'first')];
    expect(loaded.reduce((sum, { code }) => sum + gzipSync(code).length, 0)).toBeLessThanOrEqual(170_000);
  },
);

test('the first scripts, and no others, ask to be compiled while they load', () => {
  const asking = [...first, ...later].filter((name) =>
    script(name).code.startsWith('//# allFunctionsCalledOnLoad\n'),
  );
  expect(asking).toEqual(first);
});

test('charts, import, reports and /manage load only when they are used', () => {
  const [screens] = later.filter((name) => name.startsWith('screens-'));
  const usual = reach([...first, screens], 'imports');
  const signs = {
    charts: 'u-cursor-x',
    import: 'importing.guide.',
    reports: 'report.make.',
    manage: 'manage.group.',
  };
  for (const [part, sign] of Object.entries(signs)) {
    const holders = [...first, ...later].filter((name) => script(name).code.includes(sign));
    expect(holders, part).toEqual([expect.stringMatching(`^${part}-`)]);
    expect(usual).not.toContain(holders[0]);
  }
});

test.each(languages)(
  'the first messages in %s are all that the first scripts name, and that an alert can',
  (language) => {
    const keys = Object.keys(en);
    const named = first.flatMap((name) => keysNamedIn(script(name).code, keys));
    const phrases = keys.filter((key) => phrasePrefixes.some((start) => key.startsWith(start)));
    expect(named).toEqual(
      expect.arrayContaining(['nav.today', 'glucose.band.low', 'bloodPressure.dangerous']),
    );
    const carried = messagesFor(language, 'first').messages;
    expect([...named, ...phrases].filter((key) => !(key in carried))).toEqual([]);
    expect({ ...carried, ...messagesFor(language, 'later').messages }).toEqual(catalogueOf(language));
  },
);

test('the page’s code holds no language’s messages, and the service worker keeps every language', () => {
  expect(later.length).toBeGreaterThan(4);
  for (const name of [...first, ...later])
    expect(
      Object.keys(script(name).messages).filter((key) => key in en),
      name,
    ).toEqual([]);
  const kept = read('service-worker.js');
  const ofMessages = assets.filter((name) => name.startsWith('messages-'));
  expect(ofMessages.filter((name) => kept.includes(name))).toHaveLength(languages.length * 2);
});
