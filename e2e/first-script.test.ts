import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { phrasePrefixes } from '@kith/shared/alerts/phrases';
import { en } from '@kith/shared/messages/en';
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
    ImportExpression: ({ source }) => found.onUse.push(path.basename(textOf(source))),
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
const messagesIn = (names) => Object.assign({}, ...names.map((name) => script(name).messages));

test('the scripts that the page loads before its first screen are at most 170 KB gzipped', () => {
  expect(page).not.toMatch(/<script(?![^>]* src=)/);
  expect(first.some((name) => script(name).code.includes('Since you last looked'))).toBe(true);
  const bytes = first.reduce((sum, name) => sum + gzipSync(script(name).code).length, 0);
  expect(bytes).toBeLessThanOrEqual(170_000);
});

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
    const holders = [...first, ...later].filter(
      (name) => !name.startsWith('messages-') && script(name).code.includes(sign),
    );
    expect(holders, part).toEqual([expect.stringMatching(`^${part}-`)]);
    expect(usual).not.toContain(holders[0]);
  }
});

test('the first scripts carry every message that they name, and every one that an alert can', () => {
  const keys = Object.keys(en);
  const named = first.flatMap((name) => keysNamedIn(script(name).code, keys));
  const phrases = keys.filter((key) => phrasePrefixes.some((start) => key.startsWith(start)));
  expect(named).toEqual(expect.arrayContaining(['nav.today', 'role.carer', 'bloodPressure.dangerous']));
  const carried = messagesIn(first);
  expect([...named, ...phrases].filter((key) => !(key in carried))).toEqual([]);
});

test('no other script runs before all the messages are there', () => {
  expect(later.length).toBeGreaterThan(4);
  for (const name of later) expect(messagesIn(reach([...first, name], 'imports')), name).toEqual(en);
});
