import { t } from '@kith/shared/messages/translate';
import { dateIn } from '@kith/shared/model/zoned-time';
import type { Person } from '@kith/shared/people/entities';
import { summariseCheckIns } from '@kith/shared/reports/summary/check-ins';
import { ageOn, countDays } from '@kith/shared/reports/summary/dates';
import { eventsOf } from '@kith/shared/reports/summary/events';
import { summariseMedicines } from '@kith/shared/reports/summary/medicines';
import { type Days, dateAt, spanOf } from '@kith/shared/sensor/days';
import type { Point } from '@kith/shared/sensor/points';
import { type ReactNode, useEffect } from 'react';
import { formatShortDate } from '../../ui/format.ts';
import { usePattern } from '../sensor/use-pattern.ts';
import { datesText } from '../sensor/words.ts';
import { Chart } from './chart.tsx';
import { CheckIns } from './check-ins.tsx';
import { Events } from './events.tsx';
import { Glucose } from './glucose.tsx';
import { Medicines } from './medicines.tsx';
import { CopyNotes, SmallPrint } from './notes.tsx';
import { Pressure } from './pressure.tsx';
import { Sensor } from './sensor.tsx';
import type { Records } from './use-records.ts';

interface Props {
  person: Person;
  days: Days;
  records: Records;
  fortnight: { days: Days; points: Point[] };
}

/** Sheets get separated, so the stylesheet prints this at the foot of each. */
function useRunningFoot(text: string): void {
  useEffect(() => {
    const { style } = document.documentElement;
    style.setProperty('--running-foot', `"${CSS.escape(text)}"`);
    return () => void style.removeProperty('--running-foot');
  }, [text]);
}

function Heading({
  person: { name, birthDate, conditions, timeZone },
  days,
}: Pick<Props, 'person' | 'days'>): ReactNode {
  useRunningFoot(`${name} · ${datesText(days)}`);
  const today = dateAt(timeZone, Date.now());
  const about = [
    ...(birthDate
      ? [t('summary.born', { date: formatShortDate(birthDate), age: ageOn(today, birthDate) })]
      : []),
    ...conditions.map((one) => t(one === 'other' ? 'summary.otherCondition' : `condition.${one}`)),
  ];
  return (
    <header>
      <div>
        <h2>
          <bdi>{name}</bdi>
        </h2>
        <p>{about.join(' · ')}</p>
      </div>
      <div>
        <strong>{datesText(days)}</strong>
        <p>{t('summary.days', { count: countDays(days) })}</p>
      </div>
    </header>
  );
}

/** From the first reading to the last, so that empty years do not squeeze the rest. Every chart of dates shares it. */
function chartedDays({ sessions, readings }: Records, timeZone: string, days: Days): Days {
  const ends = [sessions[0], sessions.at(-1), readings[0], readings.at(-1)];
  const dates = ends.flatMap((one) => (one ? dateIn(timeZone, one.takenAt) : [])).sort();
  return { from: dates[0] ?? days.from, to: dates.at(-1) ?? days.to };
}

export function Printout({ person, days, records, fortnight }: Props): ReactNode {
  const { timeZone } = person;
  const { sessions, readings, ketones, diabetesIncidents } = records;
  const now = new Date().toISOString();
  const medicines = summariseMedicines(
    records.medicines,
    records.doses,
    spanOf(days, timeZone),
    timeZone,
    now,
  );
  const [events, checkIns] = [eventsOf(records), summariseCheckIns(records.checkIns)];
  const pattern = usePattern(person, fortnight.points, fortnight.days);
  const charted = chartedDays(records, timeZone, days);
  const dosed = medicines.filter(({ given, skipped, refused }) => given + skipped + refused > 0);
  const empty =
    !pattern && [sessions, readings, ketones, events, checkIns, dosed].every(({ length }) => length === 0);
  return (
    <article className="printout">
      <Heading person={person} days={days} />
      <CopyNotes timeZone={timeZone} />
      {empty && <p>{t('summary.nothing')}</p>}
      <Chart
        entries={records.chart}
        scheduled={medicines.flatMap(({ medicine, over }) => (over ? [] : medicine))}
      />
      <Medicines medicines={medicines} {...days} />
      <Events person={person} events={events} alerts={records.alerts.length} />
      <Pressure {...{ person, sessions, charted }} />
      <Glucose {...{ person, readings, ketones, diabetesIncidents, charted }} />
      {pattern && <Sensor personId={person.id} days={fortnight.days} {...pattern} />}
      <CheckIns checkIns={checkIns} />
      <SmallPrint person={person} />
    </article>
  );
}
