import { createMedicine } from '@kith/shared/medicines/mutations';
import { t } from '@kith/shared/messages/translate';
import { PillBottle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import { formatDate, formatMoment } from '../../ui/format.ts';
import { draftFiles } from '../attachments/draft-files.tsx';
import { Allergies } from '../chart/allergies.tsx';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { defineKind, type FormProps, type Later } from '../feature.ts';
import { DoseDetail } from './dose-detail.tsx';
import { DoseForm } from './dose-form.tsx';
import { doseKindOutline, medicineKindOutline } from './feature.tsx';
import { MedicineDetail } from './medicine-detail.tsx';
import { MedicineForm } from './medicine-form.tsx';
import { MedicinesScreen } from './medicines-screen.tsx';
import { NewDoseScreen } from './new-dose-screen.tsx';
import { medicinesPath, newDosePath, newMedicinePath } from './paths.ts';
import { ScheduleInFull, SlotTime } from './words.tsx';

const medicineKind = defineKind({
  ...medicineKindOutline,
  fields: {
    name: { label: 'medicine.name' },
    dose: { label: 'medicine.dose' },
    purpose: { label: 'medicine.purpose' },
    schedule: {
      label: 'medicine.schedule',
      show: (schedule, personId) => <ScheduleInFull schedule={schedule} personId={personId} />,
    },
    startsOn: { label: 'medicine.startsOn', show: formatDate },
    endsOn: { label: 'medicine.endsOn', show: formatDate },
    stoppedOn: { label: 'medicine.stoppedOn', show: formatDate },
  },
  Detail: MedicineDetail,
  Form: MedicineForm,
});

const doseKind = defineKind({
  ...doseKindOutline,
  fields: {
    medicineName: { label: 'medicine.title' },
    medicineDose: { label: 'medicine.dose' },
    status: { label: 'dose.status', show: (status) => t(`dose.${status}`) },
    takenAt: { label: 'dose.takenAt', show: formatMoment },
    slot: { label: 'dose.slot', show: (slot, personId) => <SlotTime slot={slot} personId={personId} /> },
    comment: { label: 'dose.comment' },
  },
  Detail: DoseDetail,
  Form: DoseForm,
});

/** The chart sends the name of a medicine that it has only noted. */
function NewMedicineForm(props: FormProps<object>): ReactNode {
  const name = useSearchParams()[0].get('name') ?? '';
  return (
    <>
      <Allergies person={{ id: props.personId }} />
      <MedicineForm {...props} initial={{ name }} />
    </>
  );
}

const NewMedicine = (): ReactNode => (
  <NewEntryScreen
    title="medicine.new"
    mutation={createMedicine}
    right="planCare"
    Form={NewMedicineForm}
    files={draftFiles}
  />
);

export const medicines: Later = {
  kinds: [doseKind, medicineKind],
  screens: [
    { path: medicinesPath, component: MedicinesScreen },
    { path: newMedicinePath, component: NewMedicine, withoutHistory: true },
    { path: newDosePath, component: NewDoseScreen, withoutHistory: true },
  ],
  more: [{ label: 'medicine.plural', icon: PillBottle, path: medicinesPath, group: 'record' }],
};
