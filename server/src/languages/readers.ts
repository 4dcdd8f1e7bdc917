import { AsyncLocalStorage } from 'node:async_hooks';
import type { Account } from '@kith/shared/accounts/entities';
import { voiceOf } from '@kith/shared/messages/catalogues';
import { readerOf } from '@kith/shared/messages/languages';
import { english, speakAs, type Voice } from '@kith/shared/messages/translate';
import type { MiddlewareHandler } from 'hono';
import type { Sql } from '../db/pool.ts';
import { prepared } from '../sync/tables.ts';

const current = new AsyncLocalStorage<Voice>();
speakAs(() => current.getStore() ?? english);

/** All that `work` words, however long it waits, is for this reader. */
export const speaking = <T>(reader: Voice, work: () => T): T => current.run(reader, work);

/** The server has one English, whatever the region. */
export function voiceFor(chosen: string | null, preferred: string[]): Voice {
  const reader = readerOf(chosen, preferred);
  return reader.language === 'en' ? english : voiceOf(reader);
}

type Choice = Pick<Account, 'language' | 'locale'>;

export const voiceOfAccount = ({ language, locale }: Choice): Voice =>
  voiceFor(language, locale ? [locale] : []);

export async function readVoice(sql: Sql, userId: string): Promise<Voice> {
  const text = 'select language, locale from account where id = $1';
  const [found] = (await sql.query<Choice>(prepared(text, [userId]))).rows;
  return found ? voiceOfAccount(found) : english;
}

/** A refusal is worded for whoever asked. `/api/v1` is for programs, and is always in English. */
export const speakToCaller: MiddlewareHandler = ({ req }, next) => {
  const tags = req.path.startsWith('/api/v1/') ? [] : (req.header('accept-language')?.split(',', 20) ?? []);
  return speaking(
    voiceFor(
      null,
      tags.map((tag) => tag.replace(/;.*/, '').trim()),
    ),
    next,
  );
};
