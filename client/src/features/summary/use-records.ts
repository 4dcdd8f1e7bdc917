import { type Alert, alert } from '@kith/shared/alerts/entities';
import { type BloodPressureSession, bloodPressureSession } from '@kith/shared/blood-pressure/entities';
import { type ChartEntry, chartEntry } from '@kith/shared/chart/entities';
import { type CheckIn, checkIn } from '@kith/shared/check-ins/entities';
import {
  type GlucoseReading,
  glucoseReading,
  type KetoneReading,
  ketoneReading,
} from '@kith/shared/glucose/entities';
import {
  type DiabetesIncident,
  diabetesIncident,
  type PressureIncident,
  pressureIncident,
} from '@kith/shared/incidents/entities';
import { clashReachMs } from '@kith/shared/medicines/doses';
import { type Dose, dose, type Medicine, medicine } from '@kith/shared/medicines/entities';
import type { Entity, Row } from '@kith/shared/model/entity';
import type { Person } from '@kith/shared/people/entities';
import { type Days, daysUpTo, spanOf } from '@kith/shared/sensor/days';
import type { Point } from '@kith/shared/sensor/points';
import { patternDays } from '@kith/shared/sensor/time-in-range';
import { useMemo } from 'react';
import { shown, useQuery, useRecords } from '../../device/use-records.ts';
import { queryOf, useLatestDay, usePoints } from '../sensor/use-traces.ts';

/** What a summary is made from. Each list is newest first. */
export interface Records {
  sessions: BloodPressureSession[];
  readings: GlucoseReading[];
  ketones: KetoneReading[];
  diabetesIncidents: DiabetesIncident[];
  pressureIncidents: PressureIncident[];
  alerts: Alert[];
  checkIns: CheckIn[];
  medicines: Medicine[];
  doses: Dose[];
  chart: ChartEntry[];
}

const dated = [
  bloodPressureSession,
  glucoseReading,
  ketoneReading,
  diabetesIncident,
  pressureIncident,
  alert,
  checkIn,
];

/** Undefined until all have been read, so that nobody prints half a summary. */
export function useSummaryRecords({ id: personId, timeZone }: Person, days: Days): Records | undefined {
  const [span, where] = [spanOf(days, timeZone), { personId }];
  const found = useQuery({ entities: dated.map(({ name }) => name), where, ...queryOf(span) });
  const medicines = useRecords(medicine, { where });
  const doses = useRecords(dose, { where, ...queryOf(span, clashReachMs) });
  const chart = useRecords(chartEntry, { where: { personId, status: 'active' } });
  return useMemo(() => {
    if (!found || !medicines || !doses || !chart) return undefined;
    const byEntity = Map.groupBy(found, ({ entity }) => entity);
    const all = <R extends Row>(entity: Entity<R>): R[] => shown(entity, byEntity.get(entity.name) ?? []);
    return {
      sessions: all(bloodPressureSession),
      readings: all(glucoseReading),
      ketones: all(ketoneReading),
      diabetesIncidents: all(diabetesIncident),
      pressureIncidents: all(pressureIncident),
      alerts: all(alert),
      checkIns: all(checkIn),
      medicines,
      doses,
      chart,
    };
  }, [found, medicines, doses, chart]);
}

/** The 14 days that end with the sensor's last value among the dates, cut to those dates. */
export function useLastFortnight(
  person: Person,
  { from, to }: Days,
): { days: Days; points: Point[] } | undefined {
  const latest = useLatestDay(person, spanOf({ from, to }, person.timeZone).end);
  const last = latest && latest >= from ? latest : to;
  const first = daysUpTo(last, patternDays).from;
  const days = { from: first > from ? first : from, to: last };
  const points = usePoints(person, days);
  return latest === undefined ? undefined : points && { days, points };
}
