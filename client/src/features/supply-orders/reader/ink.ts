/** One byte for each pixel, row by row. */
export interface Grid {
  values: Uint8ClampedArray;
  width: number;
  height: number;
}

/** The paper's shade is judged in squares of this many pixels, and a stroke may be `reach` squares thick each way. */
const [cell, reach] = [4, 5];

function shrink({ values, width, height }: Grid): Grid {
  const [across, down] = [Math.ceil(width / cell), Math.ceil(height / cell)];
  const [sums, counts] = [new Uint16Array(across * down), new Uint8Array(across * down)];
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const at = Math.floor(y / cell) * across + Math.floor(x / cell);
      sums[at] = (sums[at] ?? 0) + (values[y * width + x] ?? 0);
      counts[at] = (counts[at] ?? 0) + 1;
    }
  return {
    values: Uint8ClampedArray.from(sums, (sum, at) => sum / (counts[at] ?? 1)),
    width: across,
    height: down,
  };
}

/** Each value becomes the pick of those near it in its row, and rows become columns: twice over covers a square. */
function sweep(
  { values, width, height }: Grid,
  radius: number,
  pick: (a: number, b: number) => number,
): Grid {
  const swept = new Uint8ClampedArray(values.length);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      let best = values[y * width + x] ?? 0;
      for (let near = Math.max(0, x - radius); near <= Math.min(width - 1, x + radius); near++)
        best = pick(best, values[y * width + near] ?? 0);
      swept[x * height + y] = best;
    }
  return { values: swept, width: height, height: width };
}

/** How much darker each pixel is than the paper around it. Shadows, the table and the paper's edge come to nothing. */
export function inkOf(photo: Grid): Grid {
  const { values, width, height } = photo;
  const unprinted = sweep(sweep(shrink(photo), reach, Math.max), reach, Math.max);
  const paper = sweep(sweep(unprinted, reach + 2, Math.min), reach + 2, Math.min);
  const brightest = paper.values.reduce((a, b) => Math.max(a, b), 1);
  const ink = new Uint8ClampedArray(values.length);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const shade = paper.values[Math.floor(y / cell) * paper.width + Math.floor(x / cell)] ?? 0;
      if (shade > brightest / 3)
        ink[y * width + x] =
          (255 * (shade - (values[y * width + x] ?? 0))) / Math.max(shade, brightest * 0.6);
    }
  return { values: ink, width, height };
}

/** The turn, in radians and within 20° of `around`, that gathers the ink most sharply into level lines. */
export function levelling(ink: Grid, around: number): number {
  const { values, width, height } = shrink(ink);
  const inked = [...values.keys()].filter((at) => (values[at] ?? 0) > 40);
  const span = width + height;
  let best = { turn: around, sharpness: 0 };
  for (let degrees = -20; degrees <= 20; degrees += 0.5) {
    const turn = around + (degrees * Math.PI) / 180;
    const [sin, cos, rows] = [Math.sin(turn), Math.cos(turn), new Float32Array(2 * span)];
    for (const at of inked) {
      // Shared between two rows, or the grid's own rows would make no turn at all look sharpest.
      const place = span + (at % width) * sin + Math.floor(at / width) * cos;
      const row = Math.floor(place);
      rows[row] = (rows[row] ?? 0) + 1 - (place - row);
      rows[row + 1] = (rows[row + 1] ?? 0) + (place - row);
    }
    const sharpness = rows.reduce((sum, count, row) => sum + (count - (rows[row - 2] ?? 0)) ** 2, 0);
    if (sharpness > best.sharpness) best = { turn, sharpness };
  }
  return best.turn;
}
