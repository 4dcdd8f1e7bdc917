import { preferPlanTime } from '@kith/shared/check-ins/plan-mutations';
import { type CheckInPlan, checkInPlan } from '@kith/shared/check-ins/plans';
import { programme } from '@kith/shared/check-ins/programmes';
import { t } from '@kith/shared/messages/translate';
import { CircleStop } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Shown, useRecord } from '../../device/use-records.ts';
import { Badge } from '../../ui/badge.tsx';
import { listOf } from '../../ui/format.ts';
import { Facts } from '../../ui/section.tsx';
import { useNow } from '../../ui/use-now.ts';
import { Marks } from '../entries/marks.tsx';
import { PreferenceNote, WhoseClock } from '../reminders/clock-notes.tsx';
import { Dates, datesShown } from '../reminders/next-dates.tsx';
import { PreferredTime } from '../reminders/preferred-time.tsx';
import { upcoming, useAudience } from '../reminders/use-audience.ts';
import { timingText } from '../reminders/words.ts';
import { useQuestionnaire } from './use-questionnaires.ts';

export function PlanDetail({ record }: { record: Shown<CheckInPlan> }): ReactNode {
  const audience = useAudience(record.personId);
  const asked = useQuestionnaire(record.questionnaireId);
  const within = useRecord(programme, record.programmeId ?? '');
  const now = useNow();
  if (!audience || !asked) return null;
  const dates = record.ended || asked.retired ? [] : upcoming(record, audience, now, datesShown);
  const running = dates.length > 0;
  const standing = record.ended ? 'plan.endedText' : record.adapted ? 'plan.adapted' : 'plan.inProgramme';
  return (
    <>
      <div className="card stack">
        <div className="inline">
          <h2 dir="auto">{asked.title}</h2>
          {!running && (
            <Badge tone="neutral" icon={CircleStop}>
              {t('recurrence.ended')}
            </Badge>
          )}
          <Marks entity={checkInPlan} record={record} />
        </div>
        {within && <p className="muted">{t(standing, { name: within.name })}</p>}
        {asked.retired && <p className="muted">{t('plan.retiredText')}</p>}
        <Facts
          facts={[
            { label: t('recurrence.label'), value: timingText(record.timing) },
            {
              label: t('recurrence.next'),
              value: running && <Dates dates={dates} timeZone={audience.timeZone} />,
            },
            {
              label: t('recurrence.goesTo'),
              value: running && listOf(audience.reminded.map(({ name }) => name)),
            },
          ]}
        />
        <PreferenceNote audience={audience} row={record} />
        <WhoseClock audience={audience} />
        {record.unsent && <p className="muted small">{t('plan.waitsForServer')}</p>}
      </div>
      {running && <PreferredTime row={record} mutation={preferPlanTime} />}
    </>
  );
}
