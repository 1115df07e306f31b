// A map's rows against the answers at single points, which the engine finds by other means.
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { evaluate, satisfies } from '../../server/src/convex/function/evaluate';
import type { ExactFunction } from '../../server/src/convex/function/exact-function';
import { constant } from '../../server/src/convex/function/expression';
import { withOutputs, type ExactMap, type MapRow } from '../../server/src/convex/function/map';
import { proxMap } from '../../server/src/convex/maps/prox';
import { clarkeMap, gradientMap, subdifferentialMap } from '../../server/src/convex/maps/slopes';
import { holdsAt, isNowhere, type Condition } from '../../server/src/geometry/condition';
import { curvesIn, cutCurve, polynomialsIn } from '../../server/src/geometry/cut-curve';
import {
  comparePoints,
  dot,
  minus,
  plus,
  realPoint,
  times,
  type Point,
  type RealPoint,
} from '../../server/src/geometry/point';
import type { Random } from '../oracle/random';
import { demand, type Trial } from './trial';

const shown = ({ x, y }: Point | RealPoint) => `(${x.toNumber()}, ${y.toNumber()})`;

/** The corners of a set and a point of each of its sides, with points beyond them on the same curves. */
function outlineOf(set: Condition): RealPoint[] {
  const borders = polynomialsIn(set);
  return borders.flatMap(curvesIn).flatMap((curve) => {
    const { stops, arcs } = cutCurve(curve, borders);
    return [...stops, ...arcs.map(({ sample }) => sample)];
  });
}

const isRational = (set: Condition) => polynomialsIn(set).every((p) => p.asRational());

function rational(points: RealPoint[]): Point[] {
  return points.flatMap((point) => {
    const [x, y] = [point.x.asRational(), point.y.asRational()];
    return x && y ? [{ x, y }] : [];
  });
}

function lattice(random: Random, count: number): Point[] {
  const coordinate = () => Rational.of(random.integer(-8, 8), random.pick([1, 2, 2, 3]));
  return Array.from({ length: count }, () => ({ x: coordinate(), y: coordinate() }));
}

function some<T>(items: T[], count: number, random: Random): T[] {
  return items.length <= count ? items : Array.from({ length: count }, () => random.pick(items));
}

/** Vertices, points of edges and inner points of the pieces. */
function placesOf(f: ExactFunction, random: Random): Point[] {
  const places = f.piecewise().pieces.flatMap(({ domain }) => {
    const corners = [...domain.anchors, ...domain.rays.map((ray) => plus(domain.anchors[0], ray)), domain.innerPoint];
    const between = (a: Point, b: Point) => plus(a, times(minus(b, a), Rational.of(random.integer(1, 7), 8)));
    return [...corners, ...corners.flatMap((a, k) => corners.slice(0, k).map((b) => between(a, b)))];
  });
  return some(places, 30, random);
}

function pointOf(formulas: MapRow['value'], at: RealPoint): RealPoint | undefined {
  const [x, y = Real.ZERO] = formulas.map((formula) => evaluate(formula, at) ?? null);
  return x && y ? { x, y } : undefined;
}

function gives(row: MapRow, at: RealPoint, image: RealPoint): boolean {
  if (row.set) return satisfies(withOutputs(row.set, [constant(image.x), constant(image.y)]), at);
  const value = pointOf(row.value, at);
  demand(value, () => `a formula has no value at ${shown(at)}`);
  return !comparePoints(value, image);
}

/** Both must say the same of every image that either suggests, at these points and on the borders of the rows. */
export function agreesWithPoints(name: string, map: ExactMap, given: Point[], random: Random) {
  const { rows, forms = [], isTotal, hasTies } = map.table();
  const borders = rational(
    some([...rows], 8, random).flatMap(({ closure }) => (isRational(closure) ? outlineOf(closure) : [])),
  );
  const flat = <P extends Point | RealPoint>(point: P, zero): P =>
    map.dimension === 1 ? { ...point, y: zero } : point;
  for (const point of [...given, ...lattice(random, 8), ...some(borders, 16, random)].map((p) =>
    flat(p, Rational.ZERO),
  )) {
    const at = realPoint(point);
    const where = () => `${name} at ${shown(point)}`;
    const holding = rows.filter((row) => satisfies(row.where, at));
    for (const row of holding) demand(holdsAt(row.closure, at), () => `${where()}: a row holds outside its closure`);
    if (holding.some((row) => !row.value && !row.set)) continue;
    const truth = map.imageAt(point).where;
    demand(!isTotal || !isNowhere(truth), () => `${where()} is empty, though the map is said to be total`);
    const offered = holding.flatMap((row) =>
      (row.value ?? row.nearest?.()) ? [pointOf(row.value ?? row.nearest(), at)] : [],
    );
    for (const image of offered)
      demand(image && holdsAt(truth, image), () => `${where()} offers a point that is no image`);
    const values = holding.flatMap((row) => (row.value ? [pointOf(row.value, at)] : []));
    demand(
      hasTies || values.every((value) => !comparePoints(value, values[0])),
      () => `${where()} has a tie that is not announced`,
    );
    const images = [...offered, ...outlineOf(truth), ...lattice(random, 3).map(realPoint)].map((p) =>
      flat(p, Real.ZERO),
    );
    for (const image of images) {
      const isImage = holdsAt(truth, image);
      for (const form of [rows, ...forms]) {
        const isGiven = form.some((row) => satisfies(row.where, at) && gives(row, at, image));
        demand(isGiven === isImage, () => `${where()}: ${shown(image)} is ${isImage ? 'missing' : 'no image'}`);
      }
      if (!isImage || offered.length < holding.length) continue;
      const isNoNearer = offered.some((other) => dot(other, other).compare(dot(image, image)) <= 0);
      demand(isNoNearer, () => `${where()}: ${shown(image)} is nearer to 0 than any point offered`);
    }
  }
}

export function proxRows({ f, random }: Trial) {
  if (f.piecewise().pieces.some(({ denominator }) => denominator.degree > 0)) return;
  // With small coefficients these steps often cancel a piece's curvature, which gives whole segments as images.
  const lambda = Real.of(random.pick([Rational.HALF, Rational.ONE, Rational.of(1, 4), Rational.TWO]));
  agreesWithPoints(`prox with λ = ${lambda.toNumber()}`, proxMap(f, lambda), [], random);
}

export function subdifferentialRows({ f, random }: Trial) {
  agreesWithPoints('subdifferential', subdifferentialMap(f), placesOf(f, random), random);
}

/** Clarke's set holds the subdifferential, and has more exactly where the subdifferential says so. */
export function clarkeRows({ f, random }: Trial) {
  const places = placesOf(f, random);
  agreesWithPoints('gradient', gradientMap(f), places, random);
  if (f.dimension === 2 && f.table().limits.length && !f.isConvex()) return;
  agreesWithPoints('clarke', clarkeMap(f), places, random);
  for (const point of places) {
    const [global, local] = [subdifferentialMap(f), clarkeMap(f)].map((map) => map.imageAt(point));
    const slopes = [global, local].flatMap(({ where }) => outlineOf(where));
    const verdicts = slopes.map((slope) => [holdsAt(global.where, slope), holdsAt(local.where, slope)]);
    demand(
      verdicts.every(([isGlobal, isLocal]) => isLocal || !isGlobal),
      () => `clarke lacks a subgradient at ${shown(point)}`,
    );
    const differ = verdicts.some(([isGlobal, isLocal]) => isLocal !== isGlobal);
    demand(!differ || global['caveat'], () => `nothing says that clarke has more at ${shown(point)}`);
  }
}

export function conjugateRows({ conjugate, random }: Trial) {
  agreesWithPoints('the subdifferential of f*', subdifferentialMap(conjugate), [], random);
  agreesWithPoints('the gradient of f*', gradientMap(conjugate), [], random);
}

export function envelopeRows({ f, envelope, random }: Trial) {
  const places = some(placesOf(f, random), 12, random);
  agreesWithPoints('the subdifferential of f**', subdifferentialMap(envelope), places, random);
  agreesWithPoints('the gradient of f**', gradientMap(envelope), places, random);
}
