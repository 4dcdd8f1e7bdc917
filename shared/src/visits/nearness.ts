import type { Position } from './places.ts';

export const nearMetres = 200;

const earthRadiusMetres = 6_371_000;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Along a great circle, by the haversine formula. */
export function metresBetween(a: Position, b: Position): number {
  const haversine =
    Math.sin(radians(b.latitude - a.latitude) / 2) ** 2 +
    Math.cos(radians(a.latitude)) *
      Math.cos(radians(b.latitude)) *
      Math.sin(radians(b.longitude - a.longitude) / 2) ** 2;
  return 2 * earthRadiusMetres * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

export interface Nearness {
  verdict: 'near' | 'away' | 'unsure';
  metres: number;
  /** How far that could be out: both positions' accuracies together. */
  margin: number;
}

/** A verdict is given only if it holds wherever in their circles the two positions really are. */
export function nearness(place: Position, home: Position): Nearness {
  const [metres, margin] = [metresBetween(place, home), place.accuracy + home.accuracy];
  if (metres + margin <= nearMetres) return { verdict: 'near', metres, margin };
  return { verdict: metres - margin > nearMetres ? 'away' : 'unsure', metres, margin };
}
