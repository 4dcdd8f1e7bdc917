import { describe, expect, test } from 'vitest';
import { addDays, timeIn } from '../model/zoned-time.ts';
import { clash } from './availability.ts';
import { reminderAfter } from './reminders.ts';
import { findSlot, freeSlotsOn, slotsInstead, slotsOn } from './slots.ts';
import { settleStatus } from './statuses.ts';

const hours = (more = {}) => ({
  id: 'a',
  clinicianId: 'noor',
  clinicianName: 'Noor',
  facilityId: 'surgery',
  timeZone: 'Europe/London',
  weekdays: [0, 1, 2, 3, 4, 5, 6],
  opens: '09:00',
  closes: '10:00',
  slotMinutes: 30,
  startsOn: null,
  endsOn: null,
  daysOff: [],
  withdrawnAt: null,
  ...more,
});
const starts = (slots) => slots.map(({ startsAt }) => startsAt.slice(5, 16));
const night = { opens: '00:00', closes: '03:00', slotMinutes: 60 };

describe('the slots of a day', () => {
  test.each([
    ['in winter', {}, '2027-03-27', ['03-27T09:00', '03-27T09:30']],
    ['keep their wall-clock time in summer', {}, '2027-03-28', ['03-28T08:00', '03-28T08:30']],
    ['are fewer over a skipped hour', night, '2027-03-28', ['03-28T00:00', '03-28T01:00']],
    [
      'are more over a repeated hour',
      night,
      '2027-10-31',
      ['10-30T23:00', '10-31T00:00', '10-31T01:00', '10-31T02:00'],
    ],
    [
      'open after the gap, if they open in it',
      { opens: '01:30', closes: '03:00' },
      '2027-03-28',
      ['03-28T01:30'],
    ],
    ['are none, if the gap takes them all', { opens: '01:30', closes: '02:00' }, '2027-03-28', []],
    ['leave out one that would run over', { slotMinutes: 40 }, '2027-01-04', ['01-04T09:00']],
    [
      'go by the place’s weekday',
      { timeZone: 'Pacific/Auckland', weekdays: [1] },
      '2027-01-04',
      ['01-03T20:00', '01-03T20:30'],
    ],
    ['are none on another weekday', { weekdays: [2] }, '2027-01-04', []],
    ['are none on a day off', { daysOff: ['2027-01-04'] }, '2027-01-04', []],
    ['are none before the first day', { startsOn: '2027-01-05' }, '2027-01-04', []],
    ['are none after the last', { endsOn: '2027-01-03' }, '2027-01-04', []],
    [
      'include both of those',
      { startsOn: '2027-01-04', endsOn: '2027-01-04' },
      '2027-01-04',
      ['01-04T09:00', '01-04T09:30'],
    ],
    ['are none once withdrawn', { withdrawnAt: '2027-01-01T00:00:00.000Z' }, '2027-01-04', []],
  ])('%s', (_, more, date, expected) => {
    expect(starts(slotsOn(hours(more), date))).toEqual(expected);
  });

  test.each(['America/Santiago', 'Australia/Lord_Howe', 'Asia/Kathmandu', 'America/Havana'])(
    'in %s never overlap, and each is found by its start, all year',
    (timeZone) => {
      const allDay = hours({ timeZone, opens: '00:00', closes: '23:59', slotMinutes: 239 });
      const slots = Array.from({ length: 365 }, (_, day) =>
        slotsOn(allDay, addDays('2027-01-01', day)),
      ).flat();
      expect(slots.length).toBeGreaterThan(365 * 5);
      expect(slots.filter((slot, index) => slot.startsAt < (slots[index - 1]?.endsAt ?? ''))).toEqual([]);
      expect(slots.map((slot) => findSlot([allDay], slot))).toEqual(slots);
    },
  );
});

const at = (time, date = '2027-01-04') => `${date}T${time}:00.000Z`;
const taken = (from, to, clinicianId = 'noor') => ({ clinicianId, startsAt: at(from), endsAt: at(to) });

test('a slot is free unless it has ended, or any part of it is taken with that clinician', () => {
  const published = [hours({ closes: '11:30' })];
  const busy = [taken('09:50', '10:10'), taken('10:30', '11:00', 'other')];
  const times = (now) =>
    freeSlotsOn(published, busy, '2027-01-04', now).map(({ startsAt }) => timeIn('UTC', startsAt));
  expect(times(at('09:29'))).toEqual(['09:00', '10:30', '11:00']);
  expect(times(at('09:30'))).toEqual(['10:30', '11:00']);
});

describe('what is offered in place of a slot', () => {
  const wanted = { clinicianId: 'noor', facilityId: 'surgery', startsAt: at('10:00') };
  const colleague = hours({ id: 'b', clinicianId: 'ben' });
  const offered = (published, now = at('09:00', '2027-01-01')) => slotsInstead(published, [], wanted, now, 3);

  test('is nearest in time, and never the slot itself, which the device may not yet know is taken', () => {
    expect(starts(offered([hours({ opens: '09:30', closes: '12:00' }), colleague]))).toEqual([
      '01-04T09:30',
      '01-04T10:30',
      '01-04T11:00',
    ]);
  });
  test('is never past', () => {
    expect(starts(offered([hours({ weekdays: [1] })], at('09:10', '2027-02-01')))).toEqual([
      '02-01T09:30',
      '02-08T09:00',
      '02-08T09:30',
    ]);
  });
  test('is a colleague’s at the same facility, where the clinician has none', () => {
    expect(offered([colleague]).map(({ clinicianId }) => clinicianId)).toEqual(['ben', 'ben', 'ben']);
    expect(offered([hours({ facilityId: 'hospital' })])).toEqual([]);
  });
});

test.each([
  [{ opens: '09:30', closes: '11:00' }, true],
  [{ opens: '10:00', closes: '11:00' }, false],
  [{ weekdays: [2] }, false],
  [{ startsOn: '2027-06-30' }, true],
  [{ startsOn: '2027-07-01' }, false],
])('hours of %o clash with Monday mornings until June: %s', (more, expected) => {
  const mondays = hours({ weekdays: [1], endsOn: '2027-06-30' });
  expect([clash(mondays, hours(more)), clash(hours(more), mondays)]).toEqual([expected, expected]);
});

test.each([
  ['booked', 'checkedIn', 'booked', 'checkedIn'],
  ['done', 'booked', 'done', 'booked'],
  ['done', 'checkedIn', 'booked', 'done'],
  ['checkedIn', 'inConsultation', 'booked', 'inConsultation'],
  ['noShow', 'noShow', 'booked', 'noShow'],
  ['done', 'noShow', 'booked', undefined],
  ['noShow', 'checkedIn', 'booked', undefined],
  ['done', 'booked', 'checkedIn', undefined],
  ['booked', 'inConsultation', 'checkedIn', undefined],
])('stored %s, and asked for %s by someone who saw %s, ends as %s', (stored, wanted, seen, expected) => {
  expect(settleStatus(stored, wanted, seen)).toBe(expected);
});

test.each([
  ['booked', at('09:59', '2027-01-03'), at('10:00', '2027-01-03')],
  ['booked', at('10:00', '2027-01-03'), at('08:00')],
  ['booked', at('08:00'), null],
  ['checkedIn', at('07:00'), null],
])('one at ten that is %s is next reminded of, after %s, at %s', (status, moment, expected) => {
  expect(reminderAfter({ status, startsAt: at('10:00') }, moment)).toBe(expected);
});
