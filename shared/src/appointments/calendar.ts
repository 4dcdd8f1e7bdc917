import { t } from '../messages/translate.ts';
import type { Appointment } from './entities.ts';

export interface CalendarEvent {
  appointment: Appointment;
  personName: string;
  place: string;
  /** The server has yet to give it its slot. */
  tentative: boolean;
}

const lineOctets = 75;
const utf8 = new TextEncoder();

/** RFC 5545 §3.3.11. The control characters that it has no way to write are dropped. */
const text = (value: string): string =>
  value
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\r\n\u0085\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, '');

/** RFC 5545 §3.1 counts octets, the leading space among them. A line never breaks inside a character. */
function fold(line: string): string {
  let [folded, octets] = ['', 0];
  for (const character of line) {
    const { length } = utf8.encode(character);
    if (octets + length > lineOctets) [folded, octets] = [`${folded}\r\n `, 1];
    folded += character;
    octets += length;
  }
  return `${folded}\r\n`;
}

/** In UTC, which needs no zone's rules in the file. */
const time = (instant: string): string => instant.replace(/[-:]|\.\d+/g, '');

function eventLines({ appointment, personName, place, tentative }: CalendarEvent, madeAt: string): string[] {
  const { id, sequence, startsAt, endsAt, clinicianName, reason, status } = appointment;
  const standing = tentative ? 'TENTATIVE' : 'CONFIRMED';
  const title = t(tentative ? 'calendar.summaryUnconfirmed' : 'calendar.summary', {
    person: personName,
    clinician: clinicianName,
  });
  return [
    'BEGIN:VEVENT',
    `UID:${id}`,
    `SEQUENCE:${sequence}`,
    `DTSTAMP:${time(madeAt)}`,
    `DTSTART:${time(startsAt)}`,
    `DTEND:${time(endsAt)}`,
    `SUMMARY:${text(title)}`,
    ...(place ? [`LOCATION:${text(place)}`] : []),
    ...(reason ? [`DESCRIPTION:${text(reason)}`] : []),
    `STATUS:${status === 'cancelled' ? 'CANCELLED' : standing}`,
    'CLASS:PRIVATE',
    'END:VEVENT',
  ];
}

/** Cancelled appointments belong in it too, so that a calendar that has them can strike them out. It needs at least one. */
export function writeCalendar(events: CalendarEvent[], madeAt: string): string {
  return [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Kith//Appointments//EN',
    ...events.flatMap((event) => eventLines(event, madeAt)),
    'END:VCALENDAR',
  ]
    .map(fold)
    .join('');
}
