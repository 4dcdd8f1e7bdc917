import { bands } from '@kith/shared/glucose/classify';
import type { Unit } from '@kith/shared/glucose/levels';
import type { Rules } from '@kith/shared/glucose/ranges';
import { withDecimalMark } from '@kith/shared/messages/decimal-mark';
import { t } from '@kith/shared/messages/translate';
import { amountIn } from '@kith/shared/sensor/stretches';
import {
  leastCoverage,
  managementIndicator,
  patternDays,
  type TimeInRange,
} from '@kith/shared/sensor/time-in-range';
import { CircleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Notice } from '../../ui/notice.tsx';
import { bandShare, Figures, Shares } from './figures.tsx';
import { amountText, coverageText, percentText } from './words.ts';

interface Props {
  found: TimeInRange;
  unit: Unit;
}

export function TimeShares({ found, rules, unit }: Props & { rules: Rules }): ReactNode {
  const shares = bands.toReversed().map((band) => bandShare(band, found.shares[band], rules, unit));
  return <Shares label={t('sensor.shares')} shares={shares} />;
}

export function SensorFigures({ found, unit }: Props): ReactNode {
  const { coverage, meanMgPerDl, variation, showsPattern } = found;
  const mean = amountIn(unit, { value: meanMgPerDl, unit: 'mg/dL' });
  return (
    <div className="stack tight">
      <Figures
        figures={[
          { label: t('sensor.coverage'), value: coverageText(coverage) },
          { label: t('sensor.mean'), value: amountText(mean, unit), note: unit },
          showsPattern && { label: t('sensor.variation'), value: percentText(variation) },
          showsPattern && {
            label: t('sensor.indicator'),
            value: t('sensor.percent', {
              percent: withDecimalMark(managementIndicator(meanMgPerDl).toFixed(1)),
            }),
          },
        ]}
      />
      {showsPattern && <p className="muted small">{t('sensor.indicatorHint')}</p>}
    </div>
  );
}

export function Caution({ children }: { children: string }): ReactNode {
  return (
    <Notice tone="caution" icon={CircleAlert}>
      <p>{children}</p>
    </Notice>
  );
}

export function TooLittle({ found }: { found: TimeInRange }): ReactNode {
  const needs = { least: leastCoverage * 100, days: patternDays };
  return !found.showsPattern && <Caution>{t('sensor.tooLittle', needs)}</Caution>;
}
