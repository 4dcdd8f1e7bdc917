import { drawn } from '../../../ui/drawn.ts';
import { type Grid, inkOf, levelling } from './ink.ts';

/** Enough for the small print of a long receipt. More only takes longer. */
const longestSide = 2_000;

export async function inkIn(photo: Blob): Promise<Grid> {
  const picture = await createImageBitmap(photo);
  const { data, width, height } = drawn(picture, longestSide);
  picture.close();
  const values = new Uint8ClampedArray(width * height);
  for (let at = 0; at < values.length; at++)
    values[at] = ((data[at * 4] ?? 0) + 2 * (data[at * 4 + 1] ?? 0) + (data[at * 4 + 2] ?? 0)) / 4;
  return inkOf({ values, width, height });
}

/** The ink on white, turned by about that many quarters so that its lines are level. */
export function levelPage(ink: Grid, quarters: number): Grid {
  const turn = levelling(ink, (quarters * Math.PI) / 2);
  const [sin, cos] = [Math.sin(turn), Math.cos(turn)];
  const width = Math.round(Math.abs(ink.width * cos) + Math.abs(ink.height * sin));
  const height = Math.round(Math.abs(ink.width * sin) + Math.abs(ink.height * cos));
  const values = new Uint8ClampedArray(width * height).fill(255);
  const from = ink.values;
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const fromX = (x - width / 2) * cos + (y - height / 2) * sin + ink.width / 2;
      const fromY = (y - height / 2) * cos - (x - width / 2) * sin + ink.height / 2;
      if (fromX < 0 || fromY < 0 || fromX >= ink.width - 1 || fromY >= ink.height - 1) continue;
      const [at, right, down] = [Math.floor(fromY) * ink.width + Math.floor(fromX), fromX % 1, fromY % 1];
      const upper = (from[at] ?? 0) * (1 - right) + (from[at + 1] ?? 0) * right;
      const lower = (from[at + ink.width] ?? 0) * (1 - right) + (from[at + ink.width + 1] ?? 0) * right;
      values[y * width + x] = 255 - upper * (1 - down) - lower * down;
    }
  return { values, width, height };
}

/** A PGM file, which tesseract reads and which costs nothing to write. */
export const asFile = ({ values, width, height }: Grid): Blob =>
  new Blob([`P5 ${width} ${height} 255\n`, new Uint8Array(values)]);
