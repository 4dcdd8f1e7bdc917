import ICAL from 'ical.js';
import { expect, test } from 'vitest';
import { writeCalendar } from './calendar.ts';

const id = '0199c0de-0000-7000-8000-000000000001';
const event = (appointment = {}, more = {}) => ({
  appointment: {
    id,
    sequence: 3,
    startsAt: '2027-03-28T08:00:00.000Z',
    endsAt: '2027-03-28T08:20:00.000Z',
    clinicianName: 'Noor',
    reason: '',
    status: 'booked',
    ...appointment,
  },
  personName: 'Rosa',
  place: 'Mill Lane Surgery, 4 Mill Lane',
  tentative: false,
  ...more,
});
const write = (...events) => writeCalendar(events, '2027-03-01T12:34:56.789Z');
const read = (text) => new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent');

test('an event has what RFC 5545 asks for, in UTC, with CRLF after every line', () => {
  expect(write(event()).split('\r\n')).toEqual([
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Kith//Appointments//EN',
    'BEGIN:VEVENT',
    `UID:${id}`,
    'SEQUENCE:3',
    'DTSTAMP:20270301T123456Z',
    'DTSTART:20270328T080000Z',
    'DTEND:20270328T082000Z',
    'SUMMARY:Rosa: appointment with Noor',
    'LOCATION:Mill Lane Surgery\\, 4 Mill Lane',
    'STATUS:CONFIRMED',
    'CLASS:PRIVATE',
    'END:VEVENT',
    'END:VCALENDAR',
    '',
  ]);
});

test('a cancelled one is struck out, and an unconfirmed one is tentative', () => {
  const events = read(write(event({ status: 'cancelled' }), event({}, { tentative: true })));
  expect(events.map((one) => one.getFirstPropertyValue('status'))).toEqual(['CANCELLED', 'TENTATIVE']);
});

test.each([
  ['a;b,c\\n: "d"\te', 'a;b,c\\n: "d"\te'],
  ['x\r\nEND:VEVENT\rBEGIN:VEVENT\nUID:1', 'x\nEND:VEVENT\nBEGIN:VEVENT\nUID:1'],
  ['a\u0001\u007fb\u2028c', 'ab\nc'],
])('%j stays text for another reader', (reason, expected) => {
  const events = read(write(event({ reason })));
  expect(events.map((one) => one.getFirstPropertyValue('description'))).toEqual([expected]);
});

test.each(['a', 'é', '薬', '🙂', ';', ' '])(
  'a long line of %j folds within 75 octets, between characters',
  (letter) => {
    for (let shift = 0; shift < 4; shift += 1) {
      const reason = `${'x'.repeat(shift)}${letter.repeat(90)}.`;
      const lines = write(event({ reason })).split('\r\n');
      expect(lines.filter((line) => Buffer.byteLength(line) > 75 || !line.isWellFormed())).toEqual([]);
      expect(read(lines.join('\r\n'))[0].getFirstPropertyValue('description')).toBe(reason);
    }
  },
);
