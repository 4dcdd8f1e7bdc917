import { fold } from '../model/fold.ts';
import type { ChartItem } from './entities.ts';

export const sameWords = (a: string, b: string): boolean => fold(a.trim()) === fold(b.trim());

/** By its code, which is the same in every language, or else by its words. */
export function sameItem(a: ChartItem, b: ChartItem): boolean {
  if (sameWords(a.label, b.label)) return true;
  if (!a.coding || !b.coding) return false;
  return sameWords(a.coding.system, b.coding.system) && sameWords(a.coding.code, b.coding.code);
}
