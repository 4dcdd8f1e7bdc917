import { formatNumber } from '../../ui/format.ts';
import './figures.css';
import { type Band, bandSeverities } from '@kith/shared/glucose/classify';
import { levelText, type Unit } from '@kith/shared/glucose/levels';
import { cutNames, type Rules } from '@kith/shared/glucose/ranges';
import { t } from '@kith/shared/messages/translate';
import type { ReactNode } from 'react';
import { lookOfSeverity } from '../../ui/badge.tsx';
import { TableHead } from '../../ui/table-head.tsx';
import { percentText } from './words.ts';

export interface Figure {
  label: string;
  value: string;
  note?: string;
}

export function Figures({ figures }: { figures: (Figure | false | undefined)[] }): ReactNode {
  return (
    <dl className="figures">
      {figures.map(
        (figure) =>
          figure && (
            <div key={figure.label}>
              <dt>{figure.label}</dt>
              <dd>
                <strong>{figure.value}</strong> <span>{figure.note}</span>
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}

export interface Share {
  name: string;
  severity: number;
  /** The values that it takes in. */
  limits?: string;
  share: number;
  count?: number;
}

export function bandShare(band: Band, share: number, rules: Rules, unit: Unit): Share {
  const cuts = Object.fromEntries(cutNames.map((cut) => [cut, levelText(rules[unit][cut], unit)]));
  return {
    name: t(`glucose.band.${band}`),
    severity: bandSeverities[band],
    limits: t(`glucose.span.${band}`, cuts),
    share,
  };
}

/** Each bar has its name and its number beside it, so none relies on its colour. */
export function Shares({ label, shares }: { label: string; shares: Share[] }): ReactNode {
  return (
    <ul className="shares" aria-label={label}>
      {shares.map(({ name, severity, limits, share, count }) => {
        const { tone, icon: Icon } = lookOfSeverity(severity);
        return (
          <li key={name} data-tone={tone}>
            <Icon size={15} strokeWidth={2.4} />
            <span>
              {name} <small>{limits}</small>
            </span>{' '}
            <svg aria-hidden="true" className="bar">
              <rect width="100%" height="100%" rx={2} />
              <rect width={`${share > 0 ? Math.max(share * 100, 1.5) : 0}%`} height="100%" rx={2} />
            </svg>
            <strong>{percentText(share)}</strong> <small>{count !== undefined && formatNumber(count)}</small>
          </li>
        );
      })}
    </ul>
  );
}

/** A chart's numbers, for whoever cannot see it or wants them exactly. The first cell names its row. */
export function ChartTable({
  head,
  rows,
}: {
  head: string[];
  rows: { key: number; cells: string[] }[];
}): ReactNode {
  return (
    <details className="chart-table">
      <summary>{t('sensor.asTable')}</summary>
      <table>
        <TableHead names={head} />
        <tbody>
          {rows.map(({ key, cells }) => (
            <tr key={key}>
              <th scope="row">{cells[0]}</th>
              {head.slice(1).map((name, index) => (
                <td key={name}>{cells[index + 1]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}
