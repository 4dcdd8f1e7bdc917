import { appointment, availability } from '@kith/shared/appointments/entities';
import { CalendarClock, CalendarDays, CalendarRange } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatDate, formatMoment, formatNumber, listOf } from '../../ui/format.ts';
import { formatClockTime } from '../../ui/zoned-format.ts';
import { FacilityName } from '../facilities/facility-name.tsx';
import { defineKind, type Later } from '../feature.ts';
import { zoneName } from '../people/zone-name.ts';
import { AppointmentDetail } from './appointment-detail.tsx';
import { AppointmentForm } from './appointment-form.tsx';
import { AppointmentsScreen } from './appointments-screen.tsx';
import { BookingScreen } from './booking-screen.tsx';
import { DayScreen } from './day-screen.tsx';
import { HoursForm } from './hours-form.tsx';
import { HoursScreen, weekdaysText } from './hours-screen.tsx';
import { appointmentsPath, bookingPath, dayListPath, hoursPath } from './paths.ts';
import { ClinicianName, statusText } from './words.tsx';

const facilityId = {
  label: 'appointment.facility',
  show: (id: string): ReactNode => <FacilityName id={id} />,
} as const;

const appointmentKind = defineKind({
  entity: appointment,
  label: 'appointment.title',
  icon: CalendarDays,
  fields: {
    startsAt: { label: 'appointment.when', show: formatMoment },
    clinicianId: {
      label: 'appointment.clinician',
      show: (id, personId) => <ClinicianName {...{ id, personId }} />,
    },
    facilityId,
    reason: { label: 'appointment.reason' },
    status: { label: 'appointment.status', show: statusText },
  },
  fieldsIn: (args) => args,
  Detail: AppointmentDetail,
  Form: AppointmentForm,
});

const hoursKind = defineKind({
  entity: availability,
  label: 'availability.one',
  icon: CalendarRange,
  fields: {
    facilityId,
    weekdays: { label: 'availability.weekdays', show: weekdaysText },
    opens: { label: 'availability.opens', show: formatClockTime },
    closes: { label: 'availability.closes', show: formatClockTime },
    slotMinutes: { label: 'availability.slotMinutes', show: formatNumber },
    timeZone: { label: 'availability.timeZone', show: zoneName },
    startsOn: { label: 'availability.startsOn', show: formatDate },
    endsOn: { label: 'availability.endsOn', show: formatDate },
    daysOff: { label: 'availability.daysOff', show: (days) => listOf(days.map(formatDate)) },
  },
  Form: HoursForm,
});

export const appointments: Later = {
  kinds: [appointmentKind, hoursKind],
  screens: [
    { path: appointmentsPath, component: AppointmentsScreen },
    { path: bookingPath, component: BookingScreen, withoutHistory: true },
    { path: dayListPath, component: DayScreen },
    { path: hoursPath, component: HoursScreen, withoutHistory: true },
  ],
  more: [
    { label: 'appointment.plural', icon: CalendarDays, path: appointmentsPath, group: 'field' },
    {
      label: 'dayList.title',
      icon: CalendarClock,
      path: dayListPath,
      group: 'field',
      right: 'recordVisits',
    },
    {
      label: 'availability.title',
      icon: CalendarRange,
      path: hoursPath,
      group: 'settings',
      right: 'publishHours',
    },
  ],
};
