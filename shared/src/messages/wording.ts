import { isMessageKey, type MessageKey, type Params, voice } from './translate.ts';

const dateStyles = {
  time: { timeStyle: 'short' },
  day: { day: 'numeric', month: 'long' },
  moment: {
    weekday: 'short',
    day: 'numeric',
    month: 'short',
    hour: '2-digit',
    minute: '2-digit',
    timeZoneName: 'short',
  },
} as const satisfies Record<string, Intl.DateTimeFormatOptions>;

/** Text that is kept before its reader is known. A plain string is a name or something that a user wrote. */
export type Wording =
  | string
  | { key: string; params: Record<string, Wording | number> }
  | { parts: Wording[]; between: string }
  | { at: string; timeZone: string; style: keyof typeof dateStyles };

/** It keeps only the values that the message shows, so a reader's device gets no name that they are not told. */
export function phrase(key: MessageKey, given: Record<string, Wording | number> = {}): Wording {
  const template = JSON.stringify(voice().messages[key]);
  const shown = Object.entries(given).filter(([name]) => name === 'count' || template.includes(`{${name}}`));
  return { key, params: Object.fromEntries(shown) };
}

export const joined = (parts: Wording[], between: string): Wording => ({ parts, between });

/** An instant on the clock of a zone. */
export const dated = (at: string, timeZone: string, style: keyof typeof dateStyles): Wording => ({
  at,
  timeZone,
  style,
});

/** Whether this release has every message and form in it. One from a newer server may not. */
export function isKnown(wording: Wording | number): boolean {
  if (typeof wording !== 'object') return true;
  if ('key' in wording) return isMessageKey(wording.key) && Object.values(wording.params).every(isKnown);
  if ('parts' in wording) return wording.parts.every(isKnown);
  return 'at' in wording && Object.hasOwn(dateStyles, wording.style);
}

/** `say` words one message, once the values inside it are worded. */
export function word(wording: Wording, say: (phrase: { key: string; params: Params }) => string): string {
  if (typeof wording === 'string') return wording;
  if ('parts' in wording) return wording.parts.map((part) => word(part, say)).join(wording.between);
  if ('at' in wording) {
    const { at, timeZone, style } = wording;
    return new Date(at).toLocaleString(voice().locale, { timeZone, ...dateStyles[style] });
  }
  const values = Object.entries(wording.params).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : word(value, say),
  ]);
  return say({ key: wording.key, params: Object.fromEntries(values) });
}

/** The same wording, with each name and each text of a user's changed. */
export function withTexts(wording: Wording, change: (text: string) => string): Wording {
  if (typeof wording === 'string') return change(wording);
  if ('parts' in wording) return { ...wording, parts: wording.parts.map((part) => withTexts(part, change)) };
  if ('at' in wording) return wording;
  const values = Object.entries(wording.params).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : withTexts(value, change),
  ]);
  return { ...wording, params: Object.fromEntries(values) };
}
