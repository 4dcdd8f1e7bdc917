import { entryPath } from '@kith/shared/alerts/push-message';
import { bandSeverities, bands } from '@kith/shared/glucose/classify';
import { type GlucoseReading, glucoseReading } from '@kith/shared/glucose/entities';
import type { Unit } from '@kith/shared/glucose/levels';
import type { Cuts } from '@kith/shared/glucose/ranges';
import { t } from '@kith/shared/messages/translate';
import { Activity, Droplet, Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { type Shown, useRecords } from '../../device/use-records.ts';
import { SeverityBadge } from '../../ui/badge.tsx';
import { BandChart, type Plot } from '../../ui/band-chart.tsx';
import { LinkButton } from '../../ui/button.tsx';
import { EmptyState } from '../../ui/empty-state.tsx';
import { formatTaken } from '../../ui/format.ts';
import { List, Row, Tile } from '../../ui/list.tsx';
import { byId, LongList } from '../../ui/long-list.tsx';
import { Section } from '../../ui/section.tsx';
import { Marks } from '../entries/marks.tsx';
import { ImportLink } from '../import/link.tsx';
import { PersonPage } from '../people/person-page.tsx';
import { type CaredFor, pathFor } from '../people/use-people.ts';
import { SpanFields, useHistorySpan } from '../periods/history-span.tsx';
import { sensorPath } from '../sensor/paths.ts';
import { mayRecord } from '../visits/may-record.tsx';
import { bandsOf, drawnAt } from './chart-bands.ts';
import { FurtherActions } from './further-actions.tsx';
import { glucosePaths } from './paths.ts';
import { useReadersUnit, useRules } from './use-rules.ts';
import { GlucoseBadges, GlucoseText } from './words.tsx';

const spans = ['1', '7', '30', '90'] as const;

function plotOf(readings: GlucoseReading[], unit: Unit, cuts: Cuts, span: Plot['span']): Plot {
  const oldestFirst = readings.toReversed();
  const values = oldestFirst.map((reading) => drawnAt(reading, unit));
  return {
    times: oldestFirst.map(({ takenAt }) => Date.parse(takenAt)),
    values,
    span,
    bands: bandsOf(cuts, values),
    steps: unit === 'mmol/L' ? [2, 5] : [50, 100],
    height: 280,
  };
}

function Shares({ readings }: { readings: GlucoseReading[] }): ReactNode {
  const counts = Map.groupBy(readings, ({ band }) => band);
  return (
    <Section title={t('glucose.share')}>
      <div className="card stack tight">
        {bands.toReversed().map((band) => {
          const count = counts.get(band)?.length ?? 0;
          return (
            <p key={band} className="spread">
              <SeverityBadge severity={bandSeverities[band]}>{t(`glucose.band.${band}`)}</SeverityBadge>
              <span className="row-title">
                {t('glucose.shareOf', { percent: Math.round((count / readings.length) * 100), count })}
              </span>
            </p>
          );
        })}
      </div>
    </Section>
  );
}

function Readings({ readings }: { readings: Shown<GlucoseReading>[] }): ReactNode {
  return (
    <Section title={t('glucose.readings')}>
      <LongList name="readings" items={readings} keyOf={byId}>
        {(reading) => (
          <Row
            to={entryPath(glucoseReading.name, reading.id)}
            title={<GlucoseText {...reading} />}
            badges={
              <>
                <GlucoseBadges {...reading} />
                <Marks entity={glucoseReading} record={reading} />
              </>
            }
            detail={`${formatTaken(reading)} · ${t(`glucose.source.${reading.source}`)}`}
          />
        )}
      </LongList>
    </Section>
  );
}

function History({ person }: { person: CaredFor }): ReactNode {
  const span = useHistorySpan(person, spans);
  const { start, end } = span;
  const readings = useRecords(glucoseReading, { where: { personId: person.id }, ...span.query });
  const unit = useReadersUnit(person.id);
  const cuts = useRules(person.id)[unit];
  const plot = useMemo(
    () => plotOf(readings ?? [], unit, cuts, [start, end + (end - start) / 50]),
    [readings, unit, cuts, start, end],
  );
  return (
    <>
      <SpanFields span={span} found={readings?.length} />
      {readings?.length === 0 && (
        <EmptyState icon={Droplet} title={t('glucose.noneInSpan')} text={t('glucose.noneText')}>
          <ImportLink person={person} />
        </EmptyState>
      )}
      {readings && readings.length > 0 && (
        <figure className="card">
          <figcaption className="small">
            <strong>{unit}</strong>
          </figcaption>
          <BandChart plot={plot} label={t('glucose.chartOf', { unit })} />
        </figure>
      )}
      <List>
        <Row
          picture={<Tile icon={Activity} />}
          title={t('sensor.title')}
          detail={t('sensor.about')}
          to={pathFor(sensorPath, person)}
        />
      </List>
      <FurtherActions person={person} timer />
      {readings && readings.length > 0 && (
        <>
          <Shares readings={readings} />
          <Readings readings={readings} />
        </>
      )}
    </>
  );
}

export function HistoryScreen(): ReactNode {
  const action = (person: CaredFor): ReactNode =>
    mayRecord(person) && (
      <LinkButton kind="quiet" icon={Plus} to={pathFor(glucosePaths.record, person)}>
        {t('action.add')}
      </LinkButton>
    );
  return (
    <PersonPage title={t('glucose.title')} back="/" action={action}>
      {(person) => <History person={person} />}
    </PersonPage>
  );
}
