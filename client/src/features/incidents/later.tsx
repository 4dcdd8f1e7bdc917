import { recordDiabetesIncident } from '@kith/shared/incidents/diabetes';
import { diabetesIncident, pressureIncident } from '@kith/shared/incidents/entities';
import { recordPressureIncident } from '@kith/shared/incidents/pressure';
import type { ReactNode } from 'react';
import { formatMoment } from '../../ui/format.ts';
import { draftFiles } from '../attachments/draft-files.tsx';
import { readingText } from '../blood-pressure/words.tsx';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type Later } from '../feature.ts';
import { ChooseScreen } from './choose-screen.tsx';
import { DiabetesDetail, PressureDetail } from './details.tsx';
import { DiabetesForm } from './diabetes-form.tsx';
import { diabetesOutline, pressureOutline } from './feature.tsx';
import { newPaths } from './paths.ts';
import { PressureForm } from './pressure-form.tsx';
import { insulinText, ketonesText, measurementText, minutesText } from './words.tsx';

const commonFields = {
  supervisionMinutes: { label: 'incident.supervision', show: minutesText },
  occurredAt: { label: 'incident.occurredAt', show: formatMoment },
  workerComment: { label: 'incident.workerComment' },
  carerComment: { label: 'incident.carerComment' },
} as const;

const diabetes = defineKind({
  ...diabetesOutline,
  fields: {
    glucose: { label: 'incident.reading', show: measurementText },
    ketones: { label: 'glucose.ketones', show: ketonesText },
    insulinUnits: { label: 'incident.insulin', show: insulinText },
    ...commonFields,
    resolvedAt: { label: 'incident.resolvedAt', show: formatMoment },
  },
  Detail: DiabetesDetail,
  Form: DiabetesForm,
});

const pressure = defineKind({
  ...pressureOutline,
  fields: {
    reading: { label: 'incident.reading', show: readingText },
    medicineGiven: { label: 'incident.medicine' },
    ...commonFields,
  },
  Detail: PressureDetail,
  Form: PressureForm,
});

const NewDiabetes = (): ReactNode => (
  <NewEntryScreen
    title="incident.diabetes"
    mutation={recordDiabetesIncident}
    entity={diabetesIncident}
    right="recordIncidents"
    Form={DiabetesForm}
    files={draftFiles}
  />
);

const NewPressure = (): ReactNode => (
  <NewEntryScreen
    title="incident.pressure"
    mutation={recordPressureIncident}
    entity={pressureIncident}
    right="recordIncidents"
    Form={PressureForm}
    files={draftFiles}
  />
);

export const incidents: Later = {
  kinds: [diabetes, pressure],
  screens: [
    { path: newPaths.choice, component: ChooseScreen, withoutHistory: true },
    { path: newPaths.diabetes, component: NewDiabetes, withoutHistory: true },
    { path: newPaths.pressure, component: NewPressure, withoutHistory: true },
  ],
};
