import * as z from 'zod/mini';
import { instant, line, wholeNumber } from '../model/fields.ts';

/** Counting further would make every page as slow as the log is long. */
export const auditLimits = { counted: 10_000, pageSize: 100, searchWords: 8 } as const;

const auditSorts = ['at', 'actor', 'action', 'account', 'person'] as const;
export type AuditSort = (typeof auditSorts)[number];

export const auditQuery = z.object({
  search: z._default(line, ''),
  action: z.optional(line),
  from: z.optional(instant),
  before: z.optional(instant),
  sort: z._default(z.enum(auditSorts), 'at'),
  descending: z._default(z.boolean(), true),
  page: z._default(wholeNumber(0, auditLimits.counted), 0),
  size: z._default(wholeNumber(1, auditLimits.pageSize), 20),
});
export type AuditQuery = z.output<typeof auditQuery>;

/** Null where the event names nobody. The name is null once its owner is erased. */
export type Party = { name: string | null } | null;

export interface AuditEvent {
  id: string;
  at: string;
  action: string;
  detail: Record<string, string | number | boolean>;
  actor: Party;
  account: Party;
  person: Party;
}

export interface AuditPage {
  events: AuditEvent[];
  page: number;
  total: number;
  /** More match than were counted. */
  more: boolean;
  /** Every action in the log, to filter by. */
  actions: string[];
}
