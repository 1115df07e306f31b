// The planes that touch the envelope of a function of two variables with parameters: one formula for each patch, and
// one plane for each vertex at which a patch's formula reads 0/0.
import type { Ordered } from '../../algebra/ordered-field';
import { and, compare } from '../function/constraint';
import { product, square, sum, Y, type Expression } from '../function/expression';
import { OutOfReach, type Symbols } from '../function/generic';
import type { MapRow, MapTable } from '../function/map';
import { substitute, substituteIn } from '../function/substitute';
import type { Analysis } from './analysis';
import { envelopeRows, type Hull } from './hull';
import { planeAt } from './hull/cones';
import { isEdge, pointOf } from './hull/sites';
import { anywhere, closureAt, type Piece } from './piece';
import { Polyhedron } from './polyhedron';
import { Quadratic } from './quadratic';
import { all, holdsAt, within, type Row, type Test } from './rows';
import { stateTest } from './state/conditions';
import { shortest } from './state/formulas';
import { combination, dot, minus, over, times, type Vector } from './vector';

interface Tangents<N extends Ordered<N>> {
  readonly where: Test<N>;
  /** Pairs of numbers that must be in order for the row to count. They are left uncompared to save cases. */
  readonly provided?: readonly (readonly [N, N])[];
  /** The coefficients of x, y and 1, at a point of the region. */
  plane(point: Vector<N>): Vector<N>;
  /** On a cone, the plane as a polynomial in the ratio that tells the rulings apart. The constant term comes first. */
  readonly byRatio?: { readonly ratio: N; readonly coefficients: readonly Vector<N>[]; readonly hasApex: boolean };
}

/** Undefined where there is none. */
export function tangentAt<N extends Ordered<N>>(analysis: Analysis<N>, point: Vector<N>): Vector<N> | undefined {
  const applies = ({ where, provided = [] }: Tangents<N>): boolean =>
    holdsAt(where, point) && provided.every(([low, high]) => low.compare(high) <= 0);
  return tangentsOf(analysis).find(applies)?.plane(point);
}

/** With every plane multiplied by a factor. */
export function statedTangents<N extends Ordered<N>>(
  analysis: Analysis<N>,
  factor: N,
): Pick<MapTable, 'rows' | 'isTotal' | 'hasTies'> {
  const { field } = analysis;
  const number = (value: N): Expression => field.number(value.mul(factor));
  const rows = tangentsOf(analysis).map(({ where, provided = [], plane, byRatio }): MapRow => {
    const orders = provided.map(([low, high]) => compare(field.number(low), '<=', field.number(high)));
    const value = plane(anywhere(field)).map((coefficient, k) => {
      if (!byRatio) return number(coefficient);
      const t = field.number(byRatio.ratio);
      const [constant, linear, quadratic] = byRatio.coefficients.map((each) => number(each[k]));
      const inRatio = sum(product(quadratic, square(t)), product(linear, t), constant);
      // Multiplied out, the formula would lose twice as many digits near the apex.
      return byRatio.hasApex ? inRatio : shortest([number(coefficient), inRatio]);
    });
    return { where: and(stateTest(where), ...orders), value };
  });
  const isTotal = !!analysis.faces() && analysis.domain()?.halfPlanes.length === 0;
  return { rows, isTotal, hasTies: rows.length > 1 };
}

/** For g(x) + h(y), from the rows of g and of h, which are both in x. */
export function productRows(across: readonly MapRow[], up: readonly MapRow[]): MapRow[] {
  return across.flatMap(({ where, value: [slope, intercept] = [] }) =>
    up.map((row) => {
      const [other, rest] = (row.value ?? []).map((formula) => substitute(formula, { x: Y }));
      return { where: and(where, substituteIn(row.where, { x: Y })), value: [slope, other, sum(intercept, rest)] };
    }),
  );
}

function tangentsOf<N extends Ordered<N>>(analysis: Analysis<N>): Tangents<N>[] {
  const { field, pieces } = analysis;
  if (!analysis.faces()) {
    const hull = analysis.hull();
    return [...envelopeRows(hull).map((row) => ofPatch(field, row)), ...atApexes(hull)];
  }
  const widest = Math.max(...pieces.map(({ domain }) => domain.dimension));
  return pieces.filter(({ domain }) => domain.dimension === widest).flatMap(ofPiece);
}

function planeOf<N extends Ordered<N>>(q: Quadratic<N>, point: Vector<N>): Vector<N> {
  const [a, b, c] = q.tangent(point);
  return [a, b, c.sub(q.at(point))];
}

function whereNotZero<N extends Ordered<N>>(field: Symbols<N>, where: Test<N>, bottom: Vector<N>): Test<N> {
  return all([where, { kind: 'positive', polynomial: Quadratic.affine(field, bottom) }]);
}

function ofPatch<N extends Ordered<N>>(field: Symbols<N>, { formula, where, limit }: Row<N>): Tangents<N> {
  const { polynomial, quotient } = formula;
  if (!quotient) return { where, plane: (point) => planeOf(polynomial, point) };
  const { scale, root, bottom } = quotient;
  const coefficients = [polynomial.linear, times(root, scale.add(scale)), times(bottom, scale.neg())];
  const ratioAt = (point: Vector<N>): N => dot(root, point).div(dot(bottom, point));
  return {
    where: limit ? whereNotZero(field, where, bottom) : where,
    plane: (point) => {
      const t = ratioAt(point);
      return combination(coefficients, [field.ONE, t, t.mul(t)]);
    },
    byRatio: { ratio: ratioAt(anywhere(field)), coefficients, hasApex: !!limit },
  };
}

/** The plane along an outermost ruling, for each vertex at which rulings meet and that no flat part has. */
function atApexes<N extends Ordered<N>>({ sites: { field }, patches, flats }: Hull<N>): Tangents<N>[] {
  const served = new Set(flats.flatMap(({ sides }) => sides.flatMap(({ ends }) => ends)));
  return patches.flatMap(({ cone, from, to }): Tangents<N>[] => {
    const { partner } = cone;
    if (isEdge(partner) || served.has(partner)) return [];
    const provided = from
      .flatMap((low) => to.map((high) => [low, high] as const))
      .filter(([low, high]) => from.length + to.length > 2 && field.knownSign(high.sub(low)) !== 1);
    if (!provided.length) served.add(partner);
    const plane = planeAt(cone, from.length === 1 ? from[0] : to[0]);
    return [{ where: within(Polyhedron.point(field, pointOf(partner))), provided, plane: () => plane }];
  });
}

/** A convex quotient is a cone about a 0/0 vertex, so its plane at another vertex touches it there too. */
function ofPiece<N extends Ordered<N>>(piece: Piece<N>): Tangents<N>[] {
  const { numerator, denominator, domain } = piece;
  const { field } = domain;
  if (!denominator) return [{ where: within(domain), plane: (point) => planeOf(numerator, point) }];
  if (domain.directions.length) throw new OutOfReach('a quotient has an unbounded domain');
  const plane = (point: Vector<N>): Vector<N> => {
    const bottom = dot(denominator, point);
    return over(minus(numerator.tangent(point), times(denominator, numerator.at(point).div(bottom))), bottom);
  };
  const poles = domain.points.filter((point) => !dot(denominator, point).sign());
  const other = domain.points.find((point) => dot(denominator, point).sign());
  const apexes = poles.flatMap((point) =>
    other && closureAt(piece, point)
      ? { where: within(Polyhedron.point(field, point)), plane: () => plane(other) }
      : [],
  );
  return [
    { where: poles.length ? whereNotZero(field, within(domain), denominator) : within(domain), plane },
    ...apexes,
  ];
}
