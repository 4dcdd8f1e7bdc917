import { t } from '@kith/shared/messages/translate';
import { createRequest } from '@kith/shared/requests/mutations';
import type { ReactNode } from 'react';
import { NewEntryScreen } from '../entries/new-entry-screen.tsx';
import { FacilityName } from '../facilities/facility-name.tsx';
import { defineKind, type Later } from '../feature.ts';
import { requestOutline } from './feature.ts';
import { RequestDetail } from './request-detail.tsx';
import { RequestForm } from './request-form.tsx';
import { newRequestPath, RequestsScreen, requestsPath } from './requests-screen.tsx';
import { Assignee } from './words.tsx';

const kind = defineKind({
  ...requestOutline,
  fields: {
    title: { label: 'request.what' },
    kind: { label: 'request.kind', show: (value) => t(`requestKind.${value}`) },
    facilityId: { label: 'facility.title', show: (id) => <FacilityName id={id} /> },
    details: { label: 'request.details' },
    assigneeId: {
      label: 'request.assignee',
      show: (userId, personId) => <Assignee userId={userId} personId={personId} />,
    },
    status: { label: 'request.status', show: (status) => t(`requestStatus.${status}`) },
  },
  Detail: RequestDetail,
  Form: RequestForm,
});

const NewRequest = (): ReactNode => (
  <NewEntryScreen title="request.new" mutation={createRequest} right="recordVisits" Form={RequestForm} />
);

export const requests: Later = {
  kinds: [kind],
  screens: [
    { path: requestsPath, component: RequestsScreen },
    { path: newRequestPath, component: NewRequest, withoutHistory: true },
  ],
  more: [{ label: 'request.more', icon: requestOutline.icon, path: requestsPath, group: 'field' }],
};
