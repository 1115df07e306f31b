// The conjugate of one convex quotient on a polygon: the step that Kumar and Lucet solve, here with symbols as data.
// First-order conditions suffice, so each site's region is the slopes from which no step into the polygon does better.
import type { Ordered } from '../../../algebra/ordered-field';
import { edgeBetween, vertexOf, type Edge, type Vertex } from '../hull/sites';
import { allNonnegative, formulaOf, gainAt, gapOver, reachOf, staysBelow } from '../hull/territories';
import { limitsAt, type Piece } from '../piece';
import { Quadratic } from '../quadratic';
import { all, any, nonnegative, type Row, type RowFormula, type Test } from '../rows';
import type { Symbols } from '../../function/generic';
import { someNegative } from '../signs';
import { combination, dot, minus, over, plus, times, type Vector } from '../vector';
import { solved } from './conjugate';
import { hessianAlong, principalMinors } from './faces';

type Quotient<N extends Ordered<N>> = Required<Piece<N>>;

/** A quotient is convex exactly when its numerator is so along the directions that keep the denominator as it is. */
export function isConvexQuotient<N extends Ordered<N>>(piece: Quotient<N>): boolean {
  return !someNegative(piece.domain.field, principalMinors(piece.numerator, frameOf(piece).steps));
}

/** The value at a 0/0 vertex, if the formula has one limit there. */
function limitAt<N extends Ordered<N>>(piece: Quotient<N>, point: Vector<N>): N | undefined {
  if (piece.numerator.at(point).sign()) return undefined;
  const [first, ...others] = limitsAt(piece, point);
  return others.some((limit) => limit.compare(first)) ? undefined : first;
}

/** Undefined if the denominator is zero anywhere but at one 0/0 vertex. */
export function quotientConjugate<N extends Ordered<N>>(piece: Quotient<N>): Row<N>[] | undefined {
  const { domain, denominator } = piece;
  const { field, points } = domain;
  const [pole, ...more] = points.filter((point) => !dot(denominator, point).sign());
  const limit = pole && limitAt(piece, pole);
  if (more.length || (pole && !limit)) return undefined;
  const vertexAt = (point: Vector<N>): Vertex<N> =>
    limit && point === pole ? { vector: point, value: limit } : vertexOf(piece, point);
  const sides = domain.facets().map(({ face }) => face.points);
  const vertexRows = points.map((point): Row<N> => {
    const vertex = vertexAt(point);
    const [before, after] = sides
      .filter((side) => side.includes(point))
      .map(([from, to]) => (from === point ? to : from));
    // About the 0/0 vertex the formula is positively homogeneous, so a segment across the corner holds all that counts.
    const along = (other: Vector<N>): { lines: Vector<N>[]; curves: Test<N>[] } =>
      other === pole
        ? { lines: [gapOver(vertex, vertexAt(pole))], curves: [] }
        : staysBelow(field, vertex, edgeBetween(piece, point, other));
    const parts =
      point === pole ? [staysBelow(field, vertex, edgeBetween(piece, before, after))] : [before, after].map(along);
    const lines = parts.flatMap((part) => part.lines);
    return {
      vertex: point,
      formula: formulaOf(field, vertex),
      where: all([allNonnegative(field, lines), ...parts.flatMap(({ curves }) => curves)]),
    };
  });
  const edgeRows = sides.flatMap(([from, to]) => {
    const edge = from === pole || to === pole ? undefined : edgeBetween(piece, from, to);
    const [inner] = points.filter((point) => point !== from && point !== to);
    return edge?.a.sign() ? edgeRow(piece, edge, inner) : [];
  });
  return [...vertexRows, ...edgeRows, ...faceRows(piece)];
}

/** A point of the polygon scaled so that the denominator is 1, and two directions along which it stays so. */
function frameOf<N extends Ordered<N>>(piece: Quotient<N>): { origin: Vector<N>; steps: Vector<N>[] } {
  const { domain, denominator } = piece;
  const corners = domain.points.slice(0, 3);
  const first = corners.find((point) => dot(denominator, point).sign()) ?? corners[0];
  const origin = over(first, dot(denominator, first));
  const others = corners.filter((point) => point !== first);
  return { origin, steps: others.map((point) => minus(point, times(origin, dot(denominator, point)))) };
}

/** Where the plane touches the edge, it must not rise faster than the formula towards an inner point. */
function edgeRow<N extends Ordered<N>>(piece: Quotient<N>, edge: Edge<N>, inner: Vector<N>): Row<N> {
  const { field } = piece.domain;
  const { start, step, a, b } = edge;
  const formula = formulaOf(field, edge);
  const inward = minus(inner, times(start, dot(piece.denominator, inner)));
  const rise = piece.numerator.tangent(inward);
  // The plane s·x − g touches at t = (s·step − b − g·step[2])/(2a). The condition is affine in s and g.
  const pace = dot(rise, step).div(a.add(a));
  const form = minus(
    times(gainAt({ vector: step, value: b }), pace),
    gainAt({ vector: inward, value: dot(rise, start) }),
  );
  const where = atLeastZero(field, form, inward[2].sub(step[2].mul(pace)), formula);
  return { formula, where: all([allNonnegative(field, reachOf(field, edge)), where]) };
}

/** The inside is a site only if the quotient is strictly convex. Then g is the lesser root of a quadratic. */
function faceRows<N extends Ordered<N>>(piece: Quotient<N>): Row<N>[] {
  const { numerator, domain } = piece;
  const { field } = domain;
  const { origin, steps } = frameOf(piece);
  if (principalMinors(numerator, steps).some((minor) => !minor.sign())) return [];
  const hessian = hessianAlong(numerator, steps);
  const rises = steps.map((vector) => gainAt({ vector, value: dot(vector, numerator.tangent(origin)) }));
  const levels = steps.map((vector): Vector<N> => [field.ZERO, field.ZERO, vector[2]]);
  // The plane s·x − g comes nearest at origin + Σ (moves − g·drifts)·steps.
  const [moves, drifts] = [solved(hessian, rises), solved(hessian, levels).map((drift) => drift[2])];
  const bend = drifts[0].mul(steps[0][2]).add(drifts[1].mul(steps[1][2]));
  const middle = over(plus([field.ZERO, field.ZERO, origin[2]], combination(rises, drifts)), bend);
  const rest = Quadratic.product(field, rises[0], moves[0])
    .add(Quadratic.product(field, rises[1], moves[1]))
    .add(Quadratic.affine(field, gainAt({ vector: origin, value: numerator.at(origin) })).scale(field.of(2)));
  const radicand = Quadratic.product(field, middle, middle).sub(rest.scale(field.ONE.div(bend)));
  const formula = { polynomial: Quadratic.affine(field, middle), radicand };
  const sides = domain.inequalities.map((side) => {
    const growths = steps.map((step) => dot(side, step));
    const form = plus([field.ZERO, field.ZERO, dot(side, origin)], combination(moves, growths));
    return atLeastZero(field, form, drifts[0].mul(growths[0]).add(drifts[1].mul(growths[1])).neg(), formula);
  });
  return [{ formula, where: all([nonnegative(radicand), ...sides]) }];
}

/** form(s) + factor·g(s) ≥ 0, with the root squared away. */
function atLeastZero<N extends Ordered<N>>(field: Symbols<N>, form: Vector<N>, factor: N, g: RowFormula<N>): Test<N> {
  const plain = Quadratic.affine(field, form).add(g.polynomial.scale(factor));
  if (!g.radicand || !factor.sign()) return nonnegative(plain);
  const excess = Quadratic.product(field, plain.linear, plain.linear).sub(g.radicand.scale(factor.mul(factor)));
  return factor.sign() > 0
    ? all([nonnegative(plain), nonnegative(excess)])
    : any([nonnegative(plain), nonnegative(excess.neg())]);
}
