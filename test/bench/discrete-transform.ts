// The baseline: Lucet's linear-time Legendre transform (1997) on a grid, one axis after the other.
import { corners } from '../oracle/patch';
import type { Form, Sample } from '../oracle/sample';

const floats = (form: Form) => Array.from({ length: 6 }, (_, k) => Number(form[k] ?? 0n));
const axis = (low: number, high: number, size: number) =>
  Float64Array.from({ length: size }, (_, k) => low + ((high - low) * k) / (size - 1));

/** For a function on bounded polygons. All the arrays are made beforehand. */
export class DiscreteTransform {
  readonly slopes: Float64Array;
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  private readonly pieces;
  private readonly grid: Float64Array;
  private readonly partial: Float64Array;
  private readonly hullPlaces: Float64Array;
  private readonly hullHeights: Float64Array;

  constructor(
    sample: Sample,
    private readonly size = 1000,
    steepest = 20,
  ) {
    const rings = sample.pieces.map(({ constraints }) => corners(constraints).map((p) => p.map((c) => c.toNumber())));
    const extent = (points: number[][], k: number) =>
      [Math.min, Math.max].map((end) => end(...points.map((p) => p[k])));
    [this.xs, this.ys] = [0, 1].map((k) => extent(rings.flat(), k)).map(([low, high]) => axis(low, high, size));
    this.slopes = axis(-steepest, steepest, size);
    this.pieces = sample.pieces.map(({ numerator, denominator, constraints }, k) => ({
      top: floats(numerator),
      bottom: floats(denominator),
      sides: constraints.map(floats),
      heights: extent(rings[k], 1),
    }));
    [this.grid, this.partial] = [0, 1].map(() => new Float64Array(size * size));
    [this.hullPlaces, this.hullHeights] = [0, 1].map(() => new Float64Array(size));
  }

  /** Samples f and transforms it. The value at (slopes[i], slopes[j]) is at j·size + i. */
  run(): Float64Array {
    this.sample();
    this.transformRows(this.grid, this.xs, this.partial, -1);
    this.transformRows(this.partial, this.ys, this.grid, 1);
    return this.grid;
  }

  /** Each piece fills only the stretch of each row that it covers. */
  private sample() {
    const { xs, ys, size, grid } = this;
    const index = (ticks: Float64Array, value: number) =>
      ((value - ticks[0]) / (ticks[size - 1] - ticks[0])) * (size - 1);
    grid.fill(Infinity);
    for (const { top, bottom, sides, heights } of this.pieces) {
      for (let j = Math.ceil(index(ys, heights[0])); j <= index(ys, heights[1]); j++) {
        const y = ys[j];
        let [first, last] = [0, size - 1];
        for (const side of sides) {
          const crossing = index(xs, -(side[0] + side[2] * y) / side[1]);
          if (side[1] > 0) first = Math.max(first, Math.ceil(crossing));
          if (side[1] < 0) last = Math.min(last, Math.floor(crossing));
        }
        const [n0, n1, n2] = [top[0] + (top[2] + top[5] * y) * y, top[1] + top[4] * y, top[3]];
        const [d0, d1] = [bottom[0] + bottom[2] * y, bottom[1]];
        for (let i = first; i <= last; i++) {
          const value = (n0 + (n1 + n2 * xs[i]) * xs[i]) / (d0 + d1 * xs[i]);
          if (value < grid[j * size + i]) grid[j * size + i] = value;
        }
      }
    }
  }

  /** Writes sign·(the conjugate of each row) as a column: a lower hull, then a merge of its slopes with the grid's. */
  private transformRows(rows: Float64Array, ticks: Float64Array, columns: Float64Array, sign: number) {
    const { size, slopes, hullPlaces: places, hullHeights: heights } = this;
    for (let row = 0; row < size; row++) {
      let top = -1;
      for (let k = 0; k < size; k++) {
        const height = rows[row * size + k];
        if (height === Infinity) continue;
        const place = ticks[k];
        for (; top > 0; top--) {
          const rise = (heights[top] - heights[top - 1]) * (place - places[top]);
          if (rise < (height - heights[top]) * (places[top] - places[top - 1])) break;
        }
        places[++top] = place;
        heights[top] = height;
      }
      for (let k = 0, at = 0; k < size; k++) {
        const slope = slopes[k];
        while (at < top && heights[at + 1] - heights[at] < slope * (places[at + 1] - places[at])) at++;
        columns[k * size + row] = sign * (top < 0 ? -Infinity : slope * places[at] - heights[at]);
      }
    }
  }
}
