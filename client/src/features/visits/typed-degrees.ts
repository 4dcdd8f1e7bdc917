/** Degrees as they are typed or pasted, with a point or a comma. Nothing typed is undefined, and anything else is NaN. */
export function typedDegrees(text: string): number | undefined {
  const plain = text.normalize('NFKC').trim().replace(',', '.').replace(/^[−–]/, '-').replace(/\s*°$/, '');
  if (plain === '') return undefined;
  return /^[+-]?\d{1,3}(\.\d+)?$/.test(plain) ? Number(plain) : Number.NaN;
}

/** Both numbers at once, as a map app copies them: "51.5007, -0.1246". */
export function pastedPair(text: string): [latitude: string, longitude: string] | undefined {
  const [, latitude, longitude] =
    /^\(?(\S+[.,]\d{3,})°?[,; ]\s*(\S+[.,]\d{3,})°?\)?$/.exec(text.trim()) ?? [];
  return latitude && longitude ? [latitude, longitude] : undefined;
}
