/** One byte for each pixel, row by row. */
export interface Grid {
  values: Uint8ClampedArray;
  width: number;
  height: number;
}

type Fold = (soFar: number, next: number, count: number) => number;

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

/** Folds the values near each in its row, and makes rows of columns, so that twice over covers a square. */
function sweep({ values, width, height }: Grid, radius: number, fold: Fold): Grid {
  const swept = new Uint8ClampedArray(values.length);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const [first, last] = [Math.max(0, x - radius), Math.min(width - 1, x + radius)];
      let soFar = values[y * width + first] ?? 0;
      for (let near = first + 1; near <= last; near++)
        soFar = fold(soFar, values[y * width + near] ?? 0, near - first + 1);
      swept[x * height + y] = soFar;
    }
  return { values: swept, width: height, height: width };
}

const around = (grid: Grid, radius: number, fold: Fold): Grid =>
  radius === 0 ? grid : sweep(sweep(grid, radius, fold), radius, fold);
const brightest: Fold = (a, b) => Math.max(a, b);
const darkest: Fold = (a, b) => Math.min(a, b);
const mean: Fold = (soFar, next, count) => soFar + (next - soFar) / count;

/** The value that this share of them do not exceed. */
function quantile(values: Uint8ClampedArray, share: number): number {
  const counts = new Uint32Array(256);
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  let below = 0;
  return counts.findIndex((count) => {
    below += count;
    return below >= share * values.length;
  });
}

/** Grain would be read as thousands of specks, slowly. A clean photo is left sharp. */
function withoutGrain(photo: Grid): Grid {
  const { values } = photo;
  const steps = values.map((value, at) => Math.abs(value - (values[at + 2] ?? value)));
  return around(photo, Math.min(2, Math.floor(quantile(steps, 0.5) / 5)), mean);
}

/** Fainter than this, a mark is the paper's own texture, or print from its other side. */
const faintest = 16;

/** How much darker each pixel is than the paper around it. Shadows, the table and the paper's edge come to nothing. */
export function inkOf(photo: Grid): Grid {
  const smooth = withoutGrain(photo);
  const { values, width, height } = smooth;
  const paper = around(around(shrink(smooth), reach, brightest), reach + 2, darkest);
  const white = quantile(paper.values, 0.95);
  const ink = new Uint8ClampedArray(values.length);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const shade = paper.values[Math.floor(y / cell) * paper.width + Math.floor(x / cell)] ?? 0;
      if (shade > white / 3)
        ink[y * width + x] = (255 * (shade - (values[y * width + x] ?? 0))) / Math.max(shade, white * 0.6);
    }
  const strongest = Math.max(quantile(ink, 0.999), 3 * faintest);
  const floor = Math.max(faintest, strongest * 0.3);
  return { values: ink.map((value) => (255 * (value - floor)) / (strongest - floor)), width, height };
}

/** The turn, in radians and within 20° of `about`, that gathers the ink most sharply into level lines. */
export function levelling(ink: Grid, about: number): number {
  const { values, width, height } = shrink(ink);
  const inked = [...values.keys()].filter((at) => (values[at] ?? 0) > 40);
  const span = width + height;
  let best = { turn: about, sharpness: 0 };
  for (let degrees = -20; degrees <= 20; degrees += 0.5) {
    const turn = about + (degrees * Math.PI) / 180;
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
