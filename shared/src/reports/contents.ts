import { bloodPressureSession } from '../blood-pressure/entities.ts';
import { chartEntry } from '../chart/entities.ts';
import { asRead } from '../check-ins/as-read.ts';
import { checkIn, questionnaireVersion } from '../check-ins/entities.ts';
import {
  glucoseReading,
  glucoseTreatment,
  ketoneAlert,
  ketoneReading,
  recheck,
} from '../glucose/entities.ts';
import { diabetesIncident, pressureIncident } from '../incidents/entities.ts';
import { meal } from '../meals/entities.ts';
import { dose, medicine } from '../medicines/entities.ts';
import { isActive } from '../medicines/schedule.ts';
import type { Entity, Row, RowOf } from '../model/entity.ts';
import { dayMs, later, laterOf } from '../model/zoned-time.ts';
import { boundsOf } from '../periods/spans.ts';
import { sensorTrace } from '../sensor/entities.ts';
import { type Point, pointsOf } from '../sensor/points.ts';
import { type Clock, clockOf } from './clock.ts';
import type { DatedOrder, ReadRecords } from './order.ts';

/** What a person's record holds for the dates of an order, oldest first. */
export interface Contents extends DatedOrder {
  clock: Clock;
  sessions: RowOf<typeof bloodPressureSession>[];
  glucose: RowOf<typeof glucoseReading>[];
  ketones: RowOf<typeof ketoneReading>[];
  points: Point[];
  treatments: RowOf<typeof glucoseTreatment>[];
  rechecks: RowOf<typeof recheck>[];
  ketoneAlerts: RowOf<typeof ketoneAlert>[];
  diabetesIncidents: RowOf<typeof diabetesIncident>[];
  pressureIncidents: RowOf<typeof pressureIncident>[];
  meals: RowOf<typeof meal>[];
  doses: RowOf<typeof dose>[];
  /** Those that were being taken on any of the days. */
  medicines: RowOf<typeof medicine>[];
  /** As it stands now, whatever the dates: an allergy matters however old it is. */
  chart: RowOf<typeof chartEntry>[];
  checkIns: RowOf<typeof checkIn>[];
  versions: RowOf<typeof questionnaireVersion>[];
}

export async function gather(order: DatedOrder, read: ReadRecords): Promise<Contents> {
  const { person, startsOn, endsOn } = order;
  const where = { personId: person.id };
  const { from, before } = boundsOf(order, person.timeZone);
  const within = <R extends Row>(entity: Entity<R>): Promise<R[]> => read(entity, { where, from, before });
  // A trace is a day of UTC, so the first one can start before the person's day does.
  const traces = await read(sensorTrace, { where, from: later(from, -dayMs), before });
  const [start, end] = [Date.parse(from), Date.parse(before)];
  return {
    ...order,
    clock: clockOf(person.timeZone),
    sessions: await within(bloodPressureSession),
    glucose: await within(glucoseReading),
    ketones: await within(ketoneReading),
    points: pointsOf(traces).filter(({ at }) => at >= start && at < end),
    treatments: await within(glucoseTreatment),
    rechecks: await within(recheck),
    ketoneAlerts: await within(ketoneAlert),
    diabetesIncidents: await within(diabetesIncident),
    pressureIncidents: await within(pressureIncident),
    meals: await within(meal),
    doses: await within(dose),
    medicines: (await read(medicine, { where })).filter(
      (one) => one.startsOn <= endsOn && isActive(one, laterOf(one.startsOn, startsOn)),
    ),
    chart: await read(chartEntry, { where }),
    checkIns: await within(checkIn),
    versions: (await read(questionnaireVersion, {})).map(asRead),
  };
}
