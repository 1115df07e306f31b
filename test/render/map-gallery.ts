// Maps of every kind, with what their exported code must return. That comes from the answers at points.
import { expect } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { nearestPoint } from '../../server/src/convex/bivariate/maps/images';
import { lineSetOf } from '../../server/src/convex/univariate/real/statements';
import { isNowhere } from '../../server/src/geometry/condition';
import { load } from '../../server/src/language';
import type { MapResult } from '../../server/src/language/result';
import { SOURCE } from './gallery';

const MORE = `
mcp(x) = piecewise { abs(x) - x^2/6 on [-3, 3]; 3/2 otherwise }
level(x) = piecewise { abs(x) - x^2/2 on [-1, 1]; 1/2 otherwise }
count(x) = piecewise { 2 if x != 0; 0 otherwise }
capped(x, y) = min(x^2 + y^2, 25/4)
ramp(low, value) = low^2 + abs(value - low) on { low >= 0 }
flat(x, y) = -(x^2 + y^2)/2 + y^2 on box([1, 2], [-1, 1])
`;

const EXPRESSIONS = [
  ...['mcp', 'level', 'count', 'taxi', 'saddle', 'capped', 'flat', 'cap'].map((name) => `prox(${name}, 1)`),
  ...['hinge', 'cup', 'count', 'paper', 'saddle', 'bowls', 'ramp', 'ж', 'conjugate(bowls)'].map(
    (f) => `subdifferential(${f})`,
  ),
  ...['clarke(mcp)', 'clarke(capped)', 'gradient(mcp)', 'gradient(envelope(double))', 'gradient(conjugate(ratio))'],
];

export interface MapExhibit {
  expression: string;
  result: MapResult;
  /** The samples' coordinates, one list a variable. */
  columns: number[][];
  /** One list for each number that the code returns. */
  expected: number[][];
}

const halves = (count: number) => Array.from({ length: 2 * count + 1 }, (_, k) => Rational.of(k - count, 2));

export function mapGallery(): MapExhibit[] {
  const document = load(SOURCE + MORE);
  return EXPRESSIONS.map((expression) => {
    const { result, problem } = document.evaluate(expression);
    if (result?.kind !== 'map') throw new Error(`${expression}: ${problem?.code}`);
    const { map } = result;
    const points = halves(map.dimension === 1 ? 9 : 4).flatMap((x) =>
      (map.dimension === 1 ? [Rational.ZERO] : halves(3)).map((y) => ({ x, y })),
    );
    const images = points.map((point) => numbersOf(result, map.imageAt(point).where));
    // Code has no image of NaN or of an infinite point.
    const columns = ['x', 'y']
      .slice(0, map.dimension)
      .map((axis) => [...points.map((p) => p[axis].toNumber()), NaN, Infinity]);
    return {
      expression,
      result,
      columns,
      expected: images[0].map((_, k) => [...images.map((image) => image[k]), NaN, NaN]),
    };
  });
}

function numbersOf({ map }: MapResult, where): number[] {
  const size = map.selection === 'ends' ? 2 : map.dimension;
  if (isNowhere(where)) return new Array(size).fill(NaN);
  if (map.dimension === 2) return Object.values(nearestPoint(where)).map((c) => c.toNumber());
  const float = (end) => (end instanceof Real ? end.toNumber() : end === 'inf' ? Infinity : -Infinity);
  const intervals = lineSetOf(where).map(({ low, high }) => [float(low), float(high)]);
  if (map.selection === 'ends') return intervals[0];
  return [
    intervals.map(([low, high]) => Math.max(low, Math.min(high, 0))).sort((a, b) => Math.abs(a) - Math.abs(b))[0],
  ];
}

/** `output` has a line for each list of `expected`. */
export function expectImages(exhibits: MapExhibit[], output: string): void {
  const lines = output.trim().split(/\r?\n/);
  const lists = exhibits.flatMap(({ expression, columns, expected }) =>
    expected.map((values) => ({ expression, columns, values })),
  );
  expect(lines).toHaveLength(lists.length);
  const wrong = lists.flatMap(({ expression, columns, values }, k) => {
    const got = lines[k]
      .trim()
      .split(/\s+/)
      .map((text) => Number(text.replace(/inf/i, 'Infinity')));
    expect(got).toHaveLength(values.length);
    return values
      .map((value, n) => ({ expression, at: columns.map((column) => column[n]), value, got: got[n] }))
      .filter(({ value, got }) => !Object.is(got, value) && !(Math.abs(got - value) < 1e-6 * (1 + Math.abs(value))))
      .slice(0, 2);
  });
  expect(wrong).toEqual([]);
}

/** A column as source text, with a language's words for NaN and infinity. */
export function listed(column: number[], nan: string, infinity: string): string {
  return column.join(', ').replace('NaN', nan).replace('Infinity', infinity);
}
