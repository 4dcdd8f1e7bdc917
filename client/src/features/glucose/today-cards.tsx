import { newestFirst, overdueAt, type Step } from '@kith/shared/glucose/assessment';
import { glucoseReading, type Recheck } from '@kith/shared/glucose/entities';
import { latestToShow } from '@kith/shared/import/latest';
import { t } from '@kith/shared/messages/translate';
import { AlarmClock, Droplet, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { formatCountdown, formatTime } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { useNow } from '../../ui/use-now.ts';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { LatestReading } from './latest-reading.tsx';
import { glucosePaths } from './paths.ts';
import { useAssessment, useShowingAssessment } from './use-assessment.ts';

function timerText(timer: Recheck, now: number): string {
  const leftMs = Date.parse(timer.dueAt) - now;
  if (leftMs > 0) return t('recheck.in', { time: formatCountdown(leftMs) });
  return t(now < Date.parse(overdueAt(timer)) ? 'recheck.due' : 'recheck.overdue');
}

function UnderWay({ step, timer, person }: { step: Step; timer?: Recheck; person: CaredFor }): ReactNode {
  useShowingAssessment();
  const now = useNow(1_000);
  const waiting = step === 'recheck' && timer !== undefined && now < Date.parse(timer.dueAt);
  const lines = [
    step !== 'recheck' && t(`assessment.${step}`),
    timer && timerText(timer, now),
    timer
      ? t('recheck.startedBy', { time: formatTime(timer.dueAt), name: timer.recordedByName })
      : t('assessment.tapToGoOn'),
  ].filter(Boolean);
  return (
    <div
      className="under-way"
      data-tone={waiting ? 'caution' : 'warning'}
      role={waiting ? undefined : 'alert'}
    >
      <List>
        <Row
          to={pathFor(glucosePaths.assessment, person)}
          picture={<Tile icon={waiting ? Timer : AlarmClock} tone={waiting ? 'caution' : 'warning'} />}
          title={lines[0]}
          detail={<span aria-live="off">{lines[1]}</span>}
        />
      </List>
    </div>
  );
}

export function AssessmentCard({ person }: { person: CaredFor }): ReactNode {
  const { step, timer } = useAssessment(person.id) ?? {};
  return step && <UnderWay step={step} timer={timer} person={person} />;
}

/** Someone without diabetes and without readings has no use for the card. */
export function GlucoseCard({ person }: { person: CaredFor }): ReactNode {
  const newest = useRecords(glucoseReading, { where: { personId: person.id }, limit: 30 });
  const assessment = useAssessment(person.id);
  const latest = latestToShow(newestFirst(newest ?? [])[0], assessment?.latest, useNow(60_000));
  if (
    !newest ||
    !assessment ||
    !(latest || person.conditions.some((condition) => condition.startsWith('type')))
  )
    return null;
  const history = (
    <LinkButton kind="quiet" to={pathFor(glucosePaths.history, person)}>
      {t('glucose.history')}
    </LinkButton>
  );
  return (
    <Section title={t('glucose.title')} action={latest && history}>
      {latest ? (
        <LatestReading reading={latest} />
      ) : (
        <EmptyState icon={Droplet} title={t('glucose.none')} text={t('glucose.noneText')}>
          {mayRecord(person) && (
            <LinkButton kind="primary" to={pathFor(glucosePaths.record, person)}>
              {t('glucose.takeFirst')}
            </LinkButton>
          )}
        </EmptyState>
      )}
    </Section>
  );
}
