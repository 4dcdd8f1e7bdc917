import { isLow } from '@kith/shared/glucose/classify';
import type { GlucoseReading, KetoneReading } from '@kith/shared/glucose/entities';
import { levelText, levelWithUnit, type Unit } from '@kith/shared/glucose/levels';
import type { DiabetesIncident } from '@kith/shared/incidents/entities';
import { t } from '@kith/shared/messages/translate';
import type { Person } from '@kith/shared/people/entities';
import { summariseGlucose, summariseKetones } from '@kith/shared/reports/summary/glucose';
import type { Days } from '@kith/shared/sensor/days';
import type { ReactNode } from 'react';
import { formatNumber } from '../../ui/format.ts';
import { type Spot, SvgChart } from '../../ui/svg-chart.tsx';
import { bandsOf, drawnAt } from '../glucose/chart-bands.ts';
import { useReadersUnit, useRules } from '../glucose/use-rules.ts';
import { bandShare, type Figure, Figures, Shares } from '../sensor/figures.tsx';
import { amountText } from '../sensor/words.ts';
import { axisOf, dayText, dotsOf, momentText, Part } from './part.tsx';

const lowsListed = 5;

interface Props {
  person: Person;
  readings: GlucoseReading[];
  ketones: KetoneReading[];
  diabetesIncidents: DiabetesIncident[];
  charted: Days;
}

function Lows({ lows, unit, timeZone }: { lows: GlucoseReading[]; unit: Unit; timeZone: string }): ReactNode {
  if (lows.length === 0) return null;
  return (
    <p className="lows">
      {t(lows.length > lowsListed ? 'summary.latestLows' : 'summary.lowList', { count: lowsListed })}
      {lows.slice(0, lowsListed).map((low) => (
        <span key={low.id}>
          {' '}
          <strong>{levelText(low.value, low.unit, unit)}</strong>{' '}
          {t('summary.lowOn', { when: (low.timeUnknown ? dayText : momentText)(timeZone, low.takenAt) })}
        </span>
      ))}
    </p>
  );
}

export function Glucose({ person, readings, ketones, diabetesIncidents, charted }: Props): ReactNode {
  const [unit, rules] = [useReadersUnit(person.id), useRules(person.id)];
  const found = summariseGlucose(readings, unit);
  const tested = summariseKetones([...readings, ...ketones]);
  const ketoneLine = tested && <p>{t('summary.ketones', tested)}</p>;
  if (!found) return tested && <Part title={t('summary.ketonesAlone')}>{ketoneLine}</Part>;
  const { mean, beyondMeter, lowest, highest, counts, lows } = found;
  // An incident's value may have been recorded as a reading too, so the two are not added up.
  const lowIncidents = diabetesIncidents.filter(isLow).length;
  const dots = readings.map((one) => {
    const spot: Spot = [Date.parse(one.takenAt), drawnAt(one, unit)];
    return { spot, grave: one.dangerous || isLow(one) };
  });
  const extreme = (label: string, one: GlucoseReading): Figure => ({
    label,
    value: levelText(one.value, one.unit, unit),
    note: dayText(person.timeZone, one.takenAt),
  });
  return (
    <Part title={t('summary.glucose')} aside={t('summary.readingCount', { count: readings.length, unit })}>
      <div className="pair">
        <div className="stack tight">
          <Figures
            figures={[
              mean !== undefined && {
                label: t('summary.mean'),
                value: amountText(mean, unit),
                note: beyondMeter > 0 ? t('summary.beyondMeter', { count: beyondMeter }) : unit,
              },
              extreme(t('summary.highest'), highest),
              extreme(t('summary.lowest'), lowest),
              {
                label: t('summary.lows'),
                value: formatNumber(lows.length),
                note: lowIncidents > 0 ? t('summary.lowIncidents', { count: lowIncidents }) : undefined,
              },
            ]}
          />
          <div className="small">
            <Lows lows={lows} unit={unit} timeZone={person.timeZone} />
            {ketoneLine}
          </div>
        </div>
        <Shares
          label={t('summary.byBand')}
          shares={counts.map(({ band, count }) => ({
            ...bandShare(band, count / readings.length, rules, unit),
            count,
          }))}
        />
      </div>
      <SvgChart
        label={t('summary.glucoseChart', {
          lowest: levelWithUnit(lowest.value, lowest.unit, unit),
          highest: levelWithUnit(highest.value, highest.unit, unit),
        })}
        height={130}
        {...axisOf(charted, person.timeZone)}
        bands={bandsOf(
          rules[unit],
          dots.map(({ spot }) => spot[1]),
        )}
        edgeText={(value) => amountText(value, unit)}
        layers={dotsOf(dots)}
      />
    </Part>
  );
}
