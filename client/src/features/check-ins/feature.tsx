import { titleOf } from '@kith/shared/check-ins/built-in';
import { checkIn } from '@kith/shared/check-ins/entities';
import { ClipboardList } from 'lucide-react';
import { defineOutline, type Feature } from '../feature.ts';
import { checkInPaths as paths } from './paths.ts';
import { WaitingCheckIns } from './waiting.tsx';
import { Outcome } from './words.tsx';

export const checkInOutline = defineOutline({
  entity: checkIn,
  label: 'checkIn.title',
  icon: ClipboardList,
  summary: (record) => ({
    title: titleOf(record),
    badges: <Outcome {...record} />,
    tone: record.state === 'answered' ? 'accent' : 'neutral',
  }),
});

export const checkIns: Feature = {
  outlines: [checkInOutline],
  todayDue: [WaitingCheckIns],
  recordActions: [
    { label: 'checkIn.title', icon: ClipboardList, right: 'recordReadings', path: paths.choose },
  ],
};
