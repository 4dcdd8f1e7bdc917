import { isMessageKey, t } from '../messages/translate.ts';
import type { AuditEvent, Party } from './query.ts';

/** Where the name of an enum's value may be, after `audit.<parameter>.<value>`. */
const catalogues = ['role', 'serverRole', 'notificationType', 'serverSettings', 'manage.channel'];

/** Parameters that are not words. */
const verbatim = ['ending', 'metric', 'file', 'code'];

const spaced = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function wordValue(parameter: string, value: string | number | boolean): string | number {
  if (typeof value === 'boolean') return t(value ? 'serverSettings.on' : 'serverSettings.off');
  if (typeof value === 'number' || verbatim.includes(parameter)) return value;
  return String(value).replace(/[^,\s]+/g, (word) => {
    const key = [`audit.${parameter}`, ...catalogues].map((prefix) => `${prefix}.${word}`).find(isMessageKey);
    return key ? t(key) : spaced(word);
  });
}

/** Another release may have written an action, or left out a parameter, that this one's message needs. */
export function wordAction(action: string, detail: AuditEvent['detail'] = {}): string {
  const key = `audited.${action}`;
  if (!isMessageKey(key)) return t('audit.unknownAction', { action: spaced(action) });
  const slots = [...t(key).matchAll(/\{(\w+)\}/g)].map(([, name]) => [name, '…']);
  const given = Object.entries(detail).map(([name, value]) => [name, wordValue(name, value)]);
  return t(key, Object.fromEntries([...slots, ...given]));
}

export function wordSubject(kind: 'account' | 'person', party: Party): string | null {
  return party && (party.name ?? t(`erased.${kind}`));
}

export const wordActor = (party: Party): string => wordSubject('account', party) ?? t('audit.commandLine');
