import type { ReactNode } from 'react';

export function initials(name: string): string {
  const words = name.trim().split(/\s+/);
  const ends = words.length > 1 ? [words[0], words.at(-1)] : words;
  return ends
    .map((word = '') => [...word][0])
    .join('')
    .toUpperCase();
}

/** Only someone cared for has a colour. */
export function Avatar({
  name,
  colour,
  size,
}: {
  name: string;
  colour?: string;
  size?: 'small' | 'large';
}): ReactNode {
  return (
    <span className="avatar" data-colour={colour} data-size={size} aria-hidden>
      {initials(name)}
    </span>
  );
}
