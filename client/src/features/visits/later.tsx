import { t } from '@kith/shared/messages/translate';
import { home } from '@kith/shared/visits/places';
import { BriefcaseMedical, House } from 'lucide-react';
import { formatMoment } from '../../ui/format.ts';
import { FacilityName } from '../facilities/facility-name.tsx';
import { defineKind, type Later } from '../feature.ts';
import { visitOutline } from './feature.tsx';
import { HomeForm } from './home-form.tsx';
import { HomeScreen } from './home-screen.tsx';
import { homePath, newVisitPath, visitsPath } from './paths.ts';
import { StartScreen } from './start-screen.tsx';
import { VisitDetail } from './visit-detail.tsx';
import { VisitForm } from './visit-form.tsx';
import { VisitsScreen } from './visits-screen.tsx';
import { positionText } from './words.ts';

const visitKind = defineKind({
  ...visitOutline,
  fields: {
    status: { label: 'visit.state', show: (status) => t(`visit.status.${status}`) },
    startedAt: { label: 'visit.startedAt', show: formatMoment },
    facilityId: { label: 'facility.title', show: (id) => <FacilityName id={id} /> },
    notes: { label: 'visit.notes' },
  },
  Detail: VisitDetail,
  Form: VisitForm,
});

const homeKind = defineKind({
  entity: home,
  label: 'home.title',
  icon: House,
  fields: { address: { label: 'home.address' }, position: { label: 'home.position', show: positionText } },
  Form: HomeForm,
});

export const visits: Later = {
  kinds: [visitKind, homeKind],
  screens: [
    { path: visitsPath, component: VisitsScreen, withoutHistory: true },
    { path: newVisitPath, component: StartScreen, withoutHistory: true },
    { path: homePath, component: HomeScreen },
  ],
  more: [
    { label: 'visit.list', icon: BriefcaseMedical, path: visitsPath, group: 'field', right: 'recordVisits' },
  ],
};
