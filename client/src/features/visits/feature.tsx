import { t } from '@kith/shared/messages/translate';
import { visit } from '@kith/shared/visits/entities';
import { BriefcaseMedical } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentVisit } from '../../device/current-visit.ts';
import { useRecords } from '../../device/use-records.ts';
import { onUse } from '../../ui/on-use.tsx';
import { defineOutline, type Feature } from '../feature.ts';
import type { CaredFor } from '../people/use-people.ts';
import { newVisitPath } from './paths.ts';

const OpenVisits = onUse(async () => (await import('./today-card.tsx')).OpenVisits);

function TodayCard({ person }: { person: CaredFor }): ReactNode {
  const open = useRecords(visit, { where: { personId: person.id, status: 'inProgress' } });
  return open && (open[0] ?? currentVisit(person.id)) && <OpenVisits personId={person.id} open={open} />;
}

export const visitOutline = defineOutline({
  entity: visit,
  label: 'visit.title',
  icon: BriefcaseMedical,
  summary: ({ status, notes }) => ({ title: t(`visit.titled.${status}`), text: notes }),
});

export const visits: Feature = {
  outlines: [visitOutline],
  todayFirst: [TodayCard],
  recordActions: [
    { label: 'visit.title', icon: BriefcaseMedical, right: 'recordVisits', path: newVisitPath },
  ],
};
