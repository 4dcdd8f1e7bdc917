import { type Level, mgPerDlInMmolPerL, type Unit } from '../glucose/levels.ts';
import { minuteMs } from '../model/zoned-time.ts';
import type { Span } from './days.ts';
import type { Point } from './points.ts';

/** The slowest sensors store a value every 15 minutes, and not always on the minute. */
const longestStepMs = 20 * minuteMs;
const loneValueMs = 5 * minuteMs;

/** A value, with the time that it stands for. */
export interface Stretch extends Point {
  ms: number;
}

/**
 * Shares out a span's time among points that are oldest first, so that no moment counts twice.
 *
 * - A value stands until the next one, and values of the same minute share that time equally.
 * - The last before a gap stands for as long as the one before it did.
 */
export function stretchesOf(points: Point[], { start, end }: Span): Stretch[] {
  const moments = [...Map.groupBy(points, ({ at }) => at)];
  return moments.flatMap(([at, together], index) => {
    const steps = [(moments[index + 1]?.[0] ?? Infinity) - at, at - (moments[index - 1]?.[0] ?? -Infinity)];
    const step = steps.find((ms) => ms <= longestStepMs) ?? loneValueMs;
    const from = Math.max(at, start);
    const ms = (Math.min(at + step, end) - from) / together.length;
    return ms > 0 ? together.map((point) => ({ ...point, at: from, ms })) : [];
  });
}

/** The narrowest range that common sensors report in, in mg/dL. */
const sensorEnds = { LO: 40, HI: 400 };

/** Unrounded, for sums and charts. Never for classifying. */
export function amountIn(to: Unit, { value, unit }: { value: Level; unit: Unit }): number {
  if (typeof value !== 'number') return amountIn(to, { value: sensorEnds[value], unit: 'mg/dL' });
  if (unit === to) return value;
  return to === 'mg/dL' ? value * mgPerDlInMmolPerL : value / mgPerDlInMmolPerL;
}

/** The lowest and the highest. LO and HI are beyond every number. */
export function extremesOf<R extends { value: Level; unit: Unit }>(all: R[]): [R, R] | undefined {
  const rank = (one: R): number =>
    typeof one.value === 'number' ? amountIn('mg/dL', one) : { LO: -1, HI: Number.MAX_VALUE }[one.value];
  const sorted = all.toSorted((a, b) => rank(a) - rank(b));
  const [lowest, highest] = [sorted[0], sorted.at(-1)];
  return lowest && highest && [lowest, highest];
}

/** Cuts a series, oldest first, wherever two neighbours are further apart than `stepMs`. */
export function unbroken<P extends { at: number }>(points: P[], stepMs = longestStepMs): P[][] {
  const lines: P[][] = [];
  for (const [index, point] of points.entries()) {
    if (point.at - (points[index - 1]?.at ?? -Infinity) > stepMs) lines.push([]);
    lines.at(-1)?.push(point);
  }
  return lines;
}
