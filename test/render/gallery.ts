// Results of every kind, with the engine's values at points that include their borders.
import { Rational } from '../../server/src/algebra/rational';
import { holdsAt, type Condition } from '../../server/src/geometry/condition';
import { approximatePoint, realPoint, type Point } from '../../server/src/geometry/point';
import { load, type Result } from '../../server/src/language';
import { HOSTILE_NAMES } from './samples';

export const SOURCE = `
paper(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))
first(x, y) = (36x^2 + 21x y + 36y^2 - 81x + 24y - 252) / (-12x + 9y + 75) on polygon((-1, 1), (-3, -3), (-4, -3))
saddle(x, y) = x*y on polygon((0, 0), (2, 0), (3, 2), (1, 3))
ratio(x, y) = x / y on box([1, 2], [1, 3])
jump(x, y) = (x - 1/3) / (y - 1/3) on polygon((1/3, 1/3), (2, 2), (-1, 2))
pole(x, y) = x^2 / y on box([-1, 1], [0, 1])
bowls(x, y) = piecewise {
  x^2 + y^2            on box([-2, 1], [-2, 2])
  2((x - 3)^2 + y^2)   on box([2, 4], [-1, 1])
}
crossed(x, y) = piecewise {
  x^2 + y       on polygon((0, 0), (2, 0), (1, -1))
  3y^2 - x + 1  on polygon((-1, 1), (-1, 3), (-2, 2))
}
ledge(x, y) = piecewise { 1/(x - 1/3) on box([1/3, 1], [0, 1]); x^2 + 1 on { y == 2 } }
shelf(x, y) = piecewise { 1/(x + 3) on box([-1, 1], [0, 1]); x^2 + y^2 on { y >= 2 }; 1/x on box([0, 1], [-1, 0]) }
layers(x, y) = piecewise {
  x + y      on box([0, 2], [0, 2])
  x*y - 1/3  on box([1/3, 3], [1, 3])
}
gap(x, y) = saddle(x, y) - envelope(saddle)(x, y)
spread(x, y) = min(abs(envelope(bowls)(x, y) - 1), conjugate(paper)(y, x + 1)*x) on box([-2, 4], [-1, 1])
tilted(x, y) = envelope(ledge)(x, y) + x*y
moved(x, y) = 2*conjugate(paper)(x - y, y) + x + 1
perspective(x, y) = x^2/y on { y >= 0, x >= -1 }
capped(x, y) = min(x^2 + y^2, 1)
taxi(x, y) = abs(x) + abs(y)
trough(x, y) = (x - 3y)^2
cap(x, y) = -x^2
hinge(x) = max(0, 1 - x)
wells(x) = piecewise { (x - 1)^2; 2(x + 1)^2 + 1 }
cup(x) = piecewise { 1/(x + 4) on { -4 <= x <= 1/3 }; (x^2 + 1)/(5 - x) on { 2 <= x <= 5 } }
huge(x, y) = 1e12 x^2 + 1e-12 y^2 on polygon((0, 0), (1e-3, 0), (0, 1e9))
double(lambda, t) = lambda*t on polygon((0, 0), (1, 0), (1, 1))
_end(np, NAN) = np^2 + NAN on box([0, 1], [0, 1])
ж(θ, theta) = θ - theta^2 on box([0, 1], [0, 1])
`;

const EXPRESSIONS = [
  ...['paper', 'jump', 'pole', 'layers', 'hinge', 'double', '_end', 'ж'],
  ...['paper', 'first', 'saddle', 'ratio', 'pole', 'bowls', 'taxi', 'trough', 'cap', 'hinge', 'huge'].map(
    (name) => `conjugate(${name})`,
  ),
  ...['saddle', 'ratio', 'bowls', 'crossed', 'cap', 'wells', 'double'].map((name) => `envelope(${name})`),
  ...['envelope(ledge)', 'envelope(shelf)', 'cup', 'conjugate(cup)', 'envelope(cup)'],
  ...['gap', 'spread', 'tilted', 'conjugate(moved)', 'perspective', 'conjugate(perspective)', 'capped'],
  ...['infconv(capped, taxi)', 'lasry_lions(capped, 1, 1/2)'],
  ...['concave_envelope(saddle)', 'moreau(taxi, 1/3)'],
  ...['subdifferential(paper, (1, 0))', 'subdifferential(hinge, 1)', 'subdifferential(paper, (5, 5))'],
  ...['conjugate(first)(0, 0)', 'paper(5, 5)'],
];

export interface Exhibit {
  expression: string;
  result: Result;
  /** For a set, the value is 1 or 0. A number has one sample, with no coordinates. */
  samples: () => { at: number[]; value: number }[];
}

export function gallery(): Exhibit[] {
  const document = load(SOURCE);
  return EXPRESSIONS.map((expression) => {
    const { result, problem } = document.evaluate(expression);
    if (!result) throw new Error(`${expression}: ${problem.code}`);
    let samples;
    return { expression, result, samples: () => (samples ??= samplesOf(result)) };
  });
}

/** No set holds an infinite point or NaN, and a term that overflows does not widen a region. */
export function atExtremes(): Exhibit[] {
  const document = load(`${SOURCE}\nrise(x) = 0 on { x >= 0 }\nlevel(x) = 0 on { x == 0 }`);
  const outside = [Infinity, -Infinity, NaN].map((x) => ({ at: [x], value: 0 }));
  const cases = {
    'subdifferential(hinge, 1)': [...outside, { at: [1.7e308], value: 0 }, { at: [-0.5], value: 1 }],
    'subdifferential(rise, 0)': [...outside, { at: [-1.7e308], value: 1 }],
    'subdifferential(level, 0)': [...outside, { at: [1.7e308], value: 1 }],
    'subdifferential(paper, (1, 0))': [
      { at: [1, Infinity], value: 0 },
      { at: [NaN, 0], value: 0 },
      { at: [1, -1e200], value: 1 },
      { at: [1.2e308, -1.7e308], value: 1 },
    ],
    'subdifferential(pole, (0, 0))': [{ at: [1e200, -1], value: 0 }],
  };
  return Object.entries(cases).map(([expression, samples]) => ({
    expression,
    result: document.evaluate(expression).result,
    samples: () => samples,
  }));
}

/** One result under every name that could break a program. */
export function underHostileNames(exhibits: Exhibit[]): Exhibit[] {
  const { result, samples } = exhibits.find(({ expression }) => expression === 'envelope(crossed)');
  const few = samples().filter((_, k) => k % 20 === 0);
  return HOSTILE_NAMES.map((name, k) => ({
    expression: name,
    result: { ...result, derivation: { kind: 'name', name }, variables: [name, HOSTILE_NAMES.at(k - 1)] },
    samples: () => few,
  })) as Exhibit[];
}

const toFloat = (value) => (value === 'inf' ? Infinity : value === '-inf' ? -Infinity : value.toNumber());
const steps = (count: number, denominator: number) =>
  Array.from({ length: 2 * count + 1 }, (_, k) => Rational.of(k - count, denominator));

function samplesOf(result: Result) {
  if (result.kind === 'number') return [{ at: [], value: toFloat(result.value) }];
  const dimension = result.variables.length;
  const heights = dimension === 1 ? [Rational.ZERO] : steps(3, 1);
  const grid = steps(6, 2).flatMap((x) => heights.map((y) => ({ x, y })));
  const sample = (point: Point, value: number) => ({
    at: Object.values(approximatePoint(point)).slice(0, dimension),
    value,
  });
  if (result.kind === 'set') {
    const { where } = result.set;
    return [...grid, ...onBorders(where, dimension)].map((p) => sample(p, +holdsAt(where, realPoint(p))));
  }
  const { regions, limits } = result.function.table();
  const corners = limits.map(({ point }) => ({ x: point.x.asRational(), y: point.y.asRational() }));
  const exact = [
    ...grid,
    ...corners.filter(({ x, y }) => x && y),
    ...regions.flatMap(({ where }) => onBorders(where, dimension)),
  ];
  const valueAt = (point: Point) => sample(point, toFloat(result.function.valueAt(point)));
  // These are only within rounding of a border, where a value is certain only for a continuous function.
  const rounded = result.function.kind === 'given' ? [] : besideBorders(result, grid).map(valueAt);
  return [...exact.map(valueAt), ...rounded.filter(({ value }) => Number.isFinite(value))];
}

/** Rational points exactly on the borders that are linear in a variable. Most are not floats. */
function onBorders(where: Condition, dimension: number, whole = where): Point[] {
  if ('operands' in where) return where.operands.flatMap((operand) => onBorders(operand, dimension, whole));
  const p = where.polynomial.asRational();
  const found = (dimension === 1 ? [Rational.ZERO] : steps(10, 3)).flatMap((other) =>
    [(v: Rational) => ({ x: v, y: other }), (v: Rational) => ({ x: other, y: v })].slice(0, dimension).flatMap((on) => {
      const [start, end] = [Rational.ZERO, Rational.ONE].map((v) => p?.at(on(v).x, on(v).y));
      if (!p || start.equals(end)) return [];
      const point = on(start.div(start.sub(end)));
      return !p.signAt(point.x, point.y) && holdsAt(whole, realPoint(point)) ? [point] : [];
    }),
  );
  return found.filter((_, k) => k % Math.ceil(found.length / 4) === 0);
}

/** The nodes, and floats found by bisection next to each border that separates two neighbours of the grid. */
function besideBorders({ function: f }: Extract<Result, { kind: 'function' }>, grid: Point[]): Point[] {
  const { regions, approximateNodes } = f.table();
  const exactly = ({ x, y }) => ({ x: Rational.ofFloat(x), y: Rational.ofFloat(f.dimension === 1 ? 0 : y) });
  const regionOf = (point) => regions.findIndex(({ where }) => holdsAt(where, realPoint(exactly(point))));
  const floats = grid.map(approximatePoint).map(({ x, y }) => ({ x: x + 0.1, y: y + 0.03 }));
  const homes = floats.map(regionOf);
  const pairs = new Map(floats.slice(1).map((_, k) => [`${homes[k]} ${homes[k + 1]}`, k]));
  const crossings = [...pairs.values()].flatMap((k) => {
    let [a, b] = [floats[k], floats[k + 1]];
    for (let round = 0; round < 55 && homes[k] !== homes[k + 1]; round++) {
      const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
      [a, b] = regionOf(middle) === homes[k] ? [middle, b] : [a, middle];
    }
    return [a, b];
  });
  return [...approximateNodes(), ...crossings].map(exactly);
}
