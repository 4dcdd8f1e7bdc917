import { entryPath } from '@kith/shared/alerts/push-message';
import { type BloodPressureSession, bloodPressureSession } from '@kith/shared/blood-pressure/entities';
import { morningAndEvening, weekMs } from '@kith/shared/blood-pressure/trends';
import { t } from '@kith/shared/messages/translate';
import { hourMs } from '@kith/shared/model/zoned-time';
import { HeartPulse, Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { formatTaken } from '../../ui/format.ts';
import { Row } from '../../ui/list.tsx';
import { byId, LongList } from '../../ui/long-list.tsx';
import { Section } from '../../ui/section.tsx';
import { Marks } from '../entries/marks.tsx';
import { ImportLink } from '../import/link.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { SpanFields, useHistorySpan } from '../periods/history-span.tsx';
import { mayRecord } from '../visits/may-record.tsx';
import { Averages, TwoWeeks } from './averages.tsx';
import { Chart } from './chart.tsx';
import { recordPath } from './paths.ts';
import { useRanges } from './use-rules.ts';
import { CategoryBadges, pressureText, pulseText } from './words.tsx';

const spans = ['7', '30', '90', '365'] as const;

function Sessions({ sessions }: { sessions: Shown<BloodPressureSession>[] }): ReactNode {
  return (
    <Section title={t('bloodPressure.allSessions')}>
      <LongList name="sessions" items={sessions} keyOf={byId}>
        {(session) => (
          <Row
            to={entryPath(bloodPressureSession.name, session.id)}
            title={pressureText(session)}
            badges={
              <>
                <CategoryBadges {...session} />
                <Marks entity={bloodPressureSession} record={session} />
              </>
            }
            detail={[formatTaken(session), pulseText(session)].filter(Boolean).join(' · ')}
          />
        )}
      </LongList>
    </Section>
  );
}

function History({ person }: { person: CaredFor }): ReactNode {
  const span = useHistorySpan(person, spans);
  const { start, end, query } = span;
  // More than is shown: for the seven-day mean at the chart's left edge, and for the last two weeks' means.
  const loaded = useRecords(bloodPressureSession, {
    where: { personId: person.id },
    ...query,
    from: new Date(Math.min(start - weekMs, end - 2 * weekMs - hourMs)).toISOString(),
  });
  const sessions = useMemo(
    () => loaded?.filter(({ takenAt }) => takenAt >= query.from),
    [loaded, query.from],
  );
  const oldestFirst = useMemo(() => loaded?.toReversed() ?? [], [loaded]);
  const ranges = useRanges(person.id);
  const { morning, evening } = useMemo(
    () => morningAndEvening(sessions ?? [], person.timeZone),
    [sessions, person.timeZone],
  );

  return (
    <>
      <SpanFields span={span} found={sessions?.length} />
      {sessions?.length === 0 && (
        <EmptyState
          icon={HeartPulse}
          title={t('bloodPressure.noneInSpan')}
          text={t('bloodPressure.noneText')}
        >
          <ImportLink person={person} />
        </EmptyState>
      )}
      {loaded && sessions && sessions.length > 0 && ranges.length > 0 && (
        <>
          <div className="card stack tight">
            {(['systolic', 'diastolic'] as const).map((part) => (
              <Chart
                key={part}
                part={part}
                sessions={oldestFirst}
                ranges={ranges}
                from={start}
                to={end + (end - start) / 50}
              />
            ))}

            <p className="inline muted small">
              <span className="key" data-dot />
              {t('bloodPressure.keySession')}
              <span className="key" />
              {t('bloodPressure.keyMean')}
            </p>
          </div>
          <Section title={t('bloodPressure.means')}>
            <div className="card ruled">
              {span.filter.shown?.includesToday !== false && <TwoWeeks sessions={loaded} />}
              <Averages
                averages={[
                  ['bloodPressure.mornings', morning],
                  ['bloodPressure.evenings', evening],
                ]}
              />
            </div>
          </Section>
          <Sessions sessions={sessions} />
        </>
      )}
    </>
  );
}

export function HistoryScreen(): ReactNode {
  const action = (person: CaredFor): ReactNode =>
    mayRecord(person) && (
      <LinkButton kind="quiet" icon={Plus} to={pathFor(recordPath, person)}>
        {t('action.add')}
      </LinkButton>
    );
  return (
    <PersonPage title={t('bloodPressure.title')} back="/" action={action}>
      {(person) => <History person={person} />}
    </PersonPage>
  );
}
