import { dateIn } from '../model/zoned-time.ts';
import type { Person } from '../people/entities.ts';
import type { Days, Order } from './order.ts';

/** At four bytes a letter, this keeps a name under the 255 bytes that file systems allow. */
const nameLetters = 40;

const endings = {
  workbook: '.xlsx',
  csv: '.csv',
  fhir: '-fhir.json',
  record: '-whole-record.json',
  calendar: '.ics',
};

/**
 * The same for the same person, dates and kind, so that a new file replaces the old one in a Drive. The end of the
 * person's id keeps two people of one name from replacing each other's.
 */
export function fileNameOf(order: Order | ({ kind: 'calendar'; person: Person } & Days)): string {
  const { id, name, timeZone } = order.person;
  const words = name.normalize('NFC').match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const safeName = [...words.join('-')].slice(0, nameLetters).join('').replace(/-$/, '');
  const dates =
    order.kind === 'record' ? dateIn(timeZone, order.madeAt) : `${order.startsOn}-to-${order.endsOn}`;
  return ['Kith', safeName, id.slice(-4), dates].filter(Boolean).join('-') + endings[order.kind];
}
