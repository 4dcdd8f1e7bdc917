import { largestAmount } from '../entities.ts';
import { type Label, labelOf } from './labels.ts';

/** 12.40, 12,40, 1.234,50 and 1,234.50, with the space that a reader may put beside the mark. */
const withCents =
  /(?<![\d/]|\d[.,:-])(\d{1,3}(?:[.,]\d{3})+|\d{1,3}(?: \d{3})+(?=,)|\d+) ?[.,] ?(\d{2})(?![\d/]|[.,]\d| ?%)/g;
/** Pesos are printed without cents. Without its sign or its thousands, a whole number may have lost its point. */
const whole = /(?<![\d/.,])(\d{1,3}(?:[.,]\d{3})+|(?<=\$ ?)\d{3}(?=$))(?![\d/]|[.,]\d| ?%)/g;

export const hasPrice = (line: string): boolean => line.search(withCents) >= 0;

type Figures = Partial<Record<Label, number[]>>;

/** Each labelled amount, in cents. A line with several is a row of a table, such as the one of tax rates. */
function figuresIn(lines: string[]): Figures {
  const inPesos = !lines.some(hasPrice) && lines.some((line) => /\d[.,]\d{3}$/.test(line));
  const pattern = inPesos ? whole : withCents;
  const figures: Figures = {};
  for (const [index, line] of lines.entries()) {
    const [found, second] = line.matchAll(pattern);
    if (!found || second) continue;
    const [before, above = ''] = [line.slice(0, found.index), lines[index - 1]];
    const standsAlone = !/[a-z](?!\$)/.test(before) && !/\d/.test(above);
    const label = labelOf(standsAlone ? above : before);
    // A refund is not a purchase.
    const negative = /(?<![-.])-[$£€]?$/.test(before) || line[found.index + found[0].length] === '-';
    if (!label || (negative && (label === 'total' || label === 'due'))) continue;
    const cents = Number(found[1]?.replace(/\D/g, '')) * 100 + Number(found[2] ?? 0);
    if (cents <= largestAmount * 100) figures[label] = [...(figures[label] ?? []), cents];
  }
  return figures;
}

const sum = (all: number[]): number => all.reduce((a, b) => a + b, 0);

/** What the payments come to. A card's amount is often printed twice, and cash says nothing without its change. */
function paidIn({ cash = [], card = [], change = [] }: Figures): number[] {
  const [cards, [given], [back]] = [[...new Set(card)], cash, change];
  if (given === undefined) return cards.length > 0 ? [...cards, sum(cards)] : [];
  if (back === undefined) return cards.length > 0 ? [...cards, given + sum(cards)] : [];
  return [given - back, given - back + sum(cards)];
}

/** What the subtotal comes to, whether or not it already held the tax and the discount. */
function addedIn({ subtotal = [], tax = [], discount = [] }: Figures): number[] {
  return subtotal.flatMap((base) => [0, ...discount].flatMap((off) => [base - off, base - off + sum(tax)]));
}

export interface Total {
  cents: number;
  /** Another part of the receipt comes to the same. */
  checked: boolean;
}

/** The printed total, unless the payments contradict it. Without one, only what two other parts agree on. */
export function findTotal(lines: string[]): Total | undefined {
  const figures = figuresIn(lines);
  // "Balance due 0.00" comes after the payment.
  const due = figures.due?.filter((cents) => cents > 0) ?? [];
  const printed = [...new Set(due.length > 0 ? due : figures.total)];
  const [paid, added] = [paidIn(figures), addedIn(figures)];
  const discounted = printed.flatMap((cents) => figures.discount?.map((off) => cents - off) ?? []);

  const agreed =
    printed.findLast((cents) => paid.includes(cents)) ??
    [...added, ...discounted].find((cents) => cents > 0 && paid.includes(cents)) ??
    printed.findLast((cents) => added.includes(cents) || (figures.cash?.includes(cents) && !figures.change));
  if (agreed !== undefined) return { cents: agreed, checked: true };

  const [cents, rival] = printed;
  if (cents === undefined || rival !== undefined) return undefined;
  // Where there are no small coins, cash is rounded to five cents.
  const rounded = figures.cash && paid.includes(Math.round(cents / 5) * 5);
  return paid.length === 0 || rounded ? { cents, checked: false } : undefined;
}
