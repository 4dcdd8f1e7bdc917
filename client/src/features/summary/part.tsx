import { t } from '@kith/shared/messages/translate';
import { dateIn } from '@kith/shared/model/zoned-time';
import { ticksOf } from '@kith/shared/reports/summary/dates';
import { type Days, spanOf, timeAt } from '@kith/shared/sensor/days';
import { type ReactNode, useId } from 'react';
import { formatMonth, formatNumber, formatShortDate, formatShortDay } from '../../ui/format.ts';
import type { Layer, Spot } from '../../ui/svg-chart.tsx';
import { TableHead } from '../../ui/table-head.tsx';
import { clockText } from '../sensor/words.ts';

export function Part({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: string;
  children: ReactNode;
}): ReactNode {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <header>
        <h3 id={id}>{title}</h3>
        <p>{aside}</p>
      </header>
      {children}
    </section>
  );
}

interface Line {
  key: string;
  name: string;
  detail: string;
  cells: (string | number)[];
}

/** On a phone each row becomes a block, and its cells take their labels from `data-label`. */
export function Counts({ head, lines }: { head: string[]; lines: Line[] }): ReactNode {
  return (
    <table className="counts">
      <TableHead names={head} />
      <tbody>
        {lines.map(({ key, name, detail, cells }) => (
          <tr key={key}>
            <th scope="row">
              <bdi>{name}</bdi> <span>{detail}</span>
            </th>
            {head.slice(1).map((label, index) => (
              <td key={label} data-label={label}>
                {typeof cells[index] === 'number' ? formatNumber(cells[index]) : cells[index]}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Paper is read later, so it never says "today", and always gives the year. */
export const dayText = (timeZone: string, instant: string): string =>
  formatShortDate(dateIn(timeZone, instant));

export const momentText = (timeZone: string, instant: string): string =>
  t('time.moment', { day: dayText(timeZone, instant), time: clockText(timeZone, Date.parse(instant)) });

export function axisOf(
  days: Days,
  timeZone: string,
): { across: [number, number]; ticks: { x: number; text: string }[] } {
  const { start, end } = spanOf(days, timeZone);
  const { dates, byMonth } = ticksOf(days);
  const ticks = dates.map((date) => ({
    x: timeAt(timeZone, date),
    text: byMonth ? formatMonth(date) : formatShortDay(Date.parse(`${date}T12:00`)),
  }));
  return { across: [start, end], ticks };
}

/** Among many readings the dots shrink, apart from those that a doctor must not miss. */
export function dotsOf(readings: { spot: Spot; grave: boolean }[]): Layer[] {
  const byLook = Map.groupBy(readings, ({ grave }): Layer['look'] =>
    grave || readings.length <= 400 ? 'dots' : 'fineDots',
  );
  return [...byLook].map(([look, own]) => ({ look, shapes: own.map(({ spot }) => [spot]) }));
}
