import { en } from '@kith/shared/messages/en';
import type { Wording } from '@kith/shared/messages/wording';

interface Template {
  key: string;
  pattern: RegExp;
  slots: string[];
  /** How many characters are its own, which is how sure a match is. */
  weight: number;
  count?: number;
}

function templateOf(key: string, text: string, count?: number): Template {
  const pieces = text.split(/\{(\w+)\}/);
  const fixed = pieces.filter((_, index) => index % 2 === 0);
  const pattern = new RegExp(`^${fixed.map(RegExp.escape).join('(.+?)')}$`, 's');
  return {
    key,
    pattern,
    slots: pieces.filter((_, index) => index % 2 === 1),
    weight: fixed.join('').length,
    count,
  };
}

type Recognise = (text: string) => Wording;

/**
 * Finds the message that an English text was made from, among those whose keys begin so. A text that fits none is given
 * back. `inner` reads the slots that hold another message or a number, and any other slot is taken as a name.
 */
export function recogniser(
  prefixes: readonly string[],
  inner: Record<string, (text: string) => Wording | number> = {},
): Recognise {
  const templates = Object.entries(en)
    .filter(([key]) => prefixes.some((start) => key.startsWith(start)))
    .flatMap(([key, text]) =>
      typeof text === 'string'
        ? [templateOf(key, text)]
        : [templateOf(key, text.one, 1), templateOf(key, text.other, 2)],
    )
    .sort((a, b) => b.weight - a.weight);
  return (text) => {
    for (const { key, pattern, slots, count } of templates) {
      const values = pattern.exec(text)?.slice(1);
      if (!values) continue;
      const params = slots.map((slot, index) => [slot, (inner[slot] ?? String)(values[index] ?? '')]);
      return { key, params: { ...(count && { count }), ...Object.fromEntries(params) } };
    }
    return text;
  };
}
