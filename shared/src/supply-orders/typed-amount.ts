/**
 * Money as people type it, or as any locale formats it. It has two decimals at most, so three digits after a mark are
 * thousands: "1.234" and "1,234" are both 1234. Nothing typed is null, and anything else is NaN.
 */
export function typedAmount(text: string): number | null {
  const typed = text
    .normalize('NFKC')
    .trim()
    .replace(/^(R?\$|[£€]) ?| ?[$£€]$/, '');
  if (text.trim() === '') return null;
  const [, whole, , cents] =
    /^([1-9]\d{0,2}([., '’])(?:\d{2,3}\2)*\d{3}(?!\2)|\d+)(?:[.,](\d\d?))?$/.exec(typed) ?? [];
  return whole ? Number(`${whole.replace(/\D/g, '')}.${cents ?? 0}`) : Number.NaN;
}
