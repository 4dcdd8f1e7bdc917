import { entryPath } from '@kith/shared/alerts/push-message';
import { type BloodPressureSession, bloodPressureSession } from '@kith/shared/blood-pressure/entities';
import { latestToShow } from '@kith/shared/import/latest';
import { notImported } from '@kith/shared/import/provenance';
import { t } from '@kith/shared/messages/translate';
import { believedTime } from '@kith/shared/model/arrival';
import { HeartPulse, Timer } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useKept } from '../../device/use-kept.ts';
import { useRecords } from '../../device/use-records.ts';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { daysBack, formatCountdown, formatTaken } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { Section } from '../../ui/section.tsx';
import { useNow } from '../../ui/use-now.ts';
import { Marks } from '../entries/marks.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { TwoWeeks } from './averages.tsx';
import { historyPath, recordPath } from './paths.ts';
import { type Draft, draftName, resumable } from './use-guided-session.ts';
import { CategoryBadges, Figure } from './words.tsx';

function UnderWay({ draft, person }: { draft: Draft; person: CaredFor }): ReactNode {
  const leftMs = (draft.rest?.until ?? 0) - useNow(1_000);
  const resting = draft.step === 'rest' && leftMs > 0;
  const title = resting
    ? t('bloodPressure.resting', { time: formatCountdown(leftMs) })
    : t('bloodPressure.underWay');
  return (
    <List>
      <Row
        picture={<Tile icon={Timer} tone="caution" />}
        title={title}
        detail={t(draft.savedEarly ? 'bloodPressure.goOn' : 'bloodPressure.notSavedYet')}
        to={pathFor(recordPath, person)}
      />
    </List>
  );
}

const newestOf = <S extends BloodPressureSession>(sessions: S[]): S | undefined =>
  sessions.toSorted((a, b) => believedTime(b.takenAt, b).localeCompare(believedTime(a.takenAt, a)))[0];

export function TodayCard({ person }: { person: CaredFor }): ReactNode {
  const now = useNow(60_000);
  const where = { personId: person.id };
  const recent = useRecords(bloodPressureSession, { where, from: daysBack(now, 14) });
  const newest = useRecords(bloodPressureSession, { where, limit: 10 });
  const recordedHere = useRecords(bloodPressureSession, { where: { ...where, ...notImported }, limit: 10 });
  const draft = resumable(useKept<Draft>(draftName(person.id))[0]);
  if (!newest || !recordedHere || !recent) return null;
  const latest = latestToShow(newestOf(newest), newestOf(recordedHere), now);

  return (
    <Section
      title={t('bloodPressure.title')}
      action={
        latest && (
          <LinkButton kind="quiet" to={pathFor(historyPath, person)}>
            {t('bloodPressure.history')}
          </LinkButton>
        )
      }
    >
      {draft && draft.readings.length > 0 && <UnderWay draft={draft} person={person} />}
      {latest ? (
        <div className="card ruled">
          <Link className="latest stack tight" to={entryPath(bloodPressureSession.name, latest.id)}>
            <Figure values={latest} />
            <div className="inline">
              <CategoryBadges {...latest} />
              <Marks entity={bloodPressureSession} record={latest} />
            </div>
            <p className="muted small">
              {formatTaken(latest)} · <bdi>{latest.recordedByName}</bdi>
            </p>
          </Link>
          {recent.length > 1 && <TwoWeeks sessions={recent} />}
        </div>
      ) : (
        <EmptyState icon={HeartPulse} title={t('bloodPressure.none')} text={t('bloodPressure.noneText')}>
          {mayRecord(person) && (
            <LinkButton kind="primary" to={pathFor(recordPath, person)}>
              {t('bloodPressure.takeFirst')}
            </LinkButton>
          )}
        </EmptyState>
      )}
    </Section>
  );
}
