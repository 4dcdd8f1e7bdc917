import { say } from '@kith/shared/alerts/rules';
import { type AuditEvent, type AuditPage, type AuditQuery, auditLimits } from '@kith/shared/audit/query';
import { word } from '@kith/shared/messages/wording';
import { fold } from '@kith/shared/model/fold';
import type { Sql } from '../db/pool.ts';
import { recogniser } from '../languages/recognise.ts';
import { type Group, type Grouped, groupsOf, keys, typeOf } from './columns.ts';

const grouped = ['actor', 'action', 'account', 'person'] as const;
const alphabet = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

const named = recogniser(['role.', 'notificationType.', 'serverRanges.']);

/** The log holds these names in English, whoever wrote to it. */
function forReader(detail: AuditEvent['detail']): AuditEvent['detail'] {
  const values = Object.entries(detail).map(([name, value]) => [
    name,
    typeof value === 'string' && ['from', 'to', 'kind', 'measure'].includes(name)
      ? word(named(value), say)
      : value,
  ]);
  return Object.fromEntries(values);
}

type Bind = (value: unknown) => string;

/** The log holds no names, so a search first finds whom and what each word can mean. */
async function searchTests(sql: Sql, search: string, bind: Bind): Promise<string[]> {
  const terms = [...new Set(fold(search).split(/\s+/).filter(Boolean))].slice(0, auditLimits.searchWords);
  const means = terms.map((): string[] => []);
  for (const column of terms.length > 0 ? grouped : []) {
    const groups = (await groupsOf(sql, column)).map(({ value, words }) => ({
      value,
      text: fold(words ?? ''),
    }));
    for (const [index, term] of terms.entries()) {
      const found = groups.filter(({ text }) => text.includes(term)).map(({ value }) => value);
      if (found.length > 0) means[index]?.push(`${keys[column]} = any(${bind(found)}::${typeOf(column)}[])`);
    }
  }
  return means.map((tests) => `(${tests.join(' or ') || 'false'})`);
}

/** What has no words is last either way. */
function inOrder(groups: Group[], descending: boolean): Group[] {
  return groups.toSorted(({ words: a }, { words: b }) =>
    a === null || b === null
      ? Number(a === null) - Number(b === null)
      : alphabet.compare(a, b) * (descending ? -1 : 1),
  );
}

/** Takes the groups in turn, the newest first in each, and stops once the page is full. */
function byGroup(column: Grouped, groups: string, where: string, upTo: number): string {
  return `select event.* from unnest(${groups}::${typeOf(column)}[]) with ordinality as wanted (value, place),
    lateral (select * from audit_event where ${keys[column]} = value and ${where} order by at desc, id desc limit ${upTo}) as event
    order by place, at desc, id desc`;
}

const party = (column: string, table: string): string =>
  `case when ${column} is not null then json_build_object('name', (select name from ${table} where id = page.${column})) end`;

export async function readAudit(sql: Sql, query: AuditQuery): Promise<AuditPage> {
  const { sort, descending, size } = query;
  const values: unknown[] = [];
  const bind: Bind = (value) => `$${values.push(value)}`;
  const tests = await searchTests(sql, query.search, bind);
  if (query.action) tests.push(`action = ${bind(query.action)}`);
  if (query.from) tests.push(`at >= ${bind(query.from)}`);
  if (query.before) tests.push(`at < ${bind(query.before)}`);
  const where = tests.join(' and ') || 'true';

  const count = `select count(*)::int as found from (select from audit_event where ${where} limit ${auditLimits.counted + 1}) as matching`;
  const found = (await sql.query<{ found: number }>(count, values)).rows[0]?.found ?? 0;
  const total = Math.min(found, auditLimits.counted);
  const page = Math.max(0, Math.min(query.page, Math.ceil(total / size) - 1));

  const direction = descending ? 'desc' : 'asc';
  const groups =
    sort === 'at' ? [] : inOrder(await groupsOf(sql, sort), descending).map(({ value }) => value);
  const ordered =
    sort === 'at'
      ? `select * from audit_event where ${where} order by at ${direction}, id ${direction}`
      : byGroup(sort, bind(groups), where, (page + 1) * size);
  const { rows } = await sql.query<Omit<AuditEvent, 'at'> & { at: Date }>(
    `select id, at, action, detail, ${party('actor_id', 'account')} as actor, ${party('account_id', 'account')} as account,
       ${party('person_id', 'person')} as person
     from (${ordered} limit ${size} offset ${page * size}) as page`,
    values,
  );
  return {
    events: rows.map((row) => ({ ...row, at: row.at.toISOString(), detail: forReader(row.detail) })),
    page,
    total,
    more: found > total,
    actions: inOrder(await groupsOf(sql, 'action'), false).map(({ value }) => value),
  };
}
