import { t } from '@kith/shared/messages/translate';
import { facilityRequest } from '@kith/shared/requests/entities';
import { Send } from 'lucide-react';
import { defineOutline, type Feature } from '../feature.ts';

export const requestOutline = defineOutline({
  entity: facilityRequest,
  label: 'request.title',
  icon: Send,
  summary: ({ title, kind }) => ({ title, text: t(`requestKind.${kind}`) }),
});

export const requests: Feature = { outlines: [requestOutline] };
