// The planes that touch the envelope of a function of two variables with parameters: one formula for each patch, and
// one plane for each vertex at which a patch's formula reads 0/0.
import type { Ordered } from '../../algebra/ordered-field';
import { and, compare, type Constraint } from '../function/constraint';
import { sum, Y, type Expression } from '../function/expression';
import { OutOfReach, type Symbols } from '../function/generic';
import type { MapRow, MapTable } from '../function/map';
import { substitute, substituteIn } from '../function/substitute';
import type { Analysis } from './analysis';
import { envelopeRows, type Hull } from './hull';
import { planeAt } from './hull/cones';
import type { Patch } from './hull/patches';
import { isEdge, pointOf, type Site } from './hull/sites';
import { anywhere, closureAt, type Piece } from './piece';
import { Polyhedron } from './polyhedron';
import { Quadratic } from './quadratic';
import { all, holdsAt, within, type Row, type RowFormula, type Test } from './rows';
import { stateTest } from './state/conditions';
import { stateConePlanes } from './state/planes';
import { combination, dot, minus, over, times, type Vector } from './vector';

interface Tangents<N extends Ordered<N>> {
  readonly where: Test<N>;
  /** A strict inequality that takes the zeros of a denominator out of the region. */
  readonly guard?: Test<N>;
  /** The plane at that zero, if it is one vertex. */
  readonly apex?: Tangents<N>;
  /** Pairs of numbers that must be in order for the row to count. They are left uncompared to save cases. */
  readonly provided?: readonly (readonly [N, N])[];
  /** The coefficients of x, y and 1, at a point of the region. */
  plane(point: Vector<N>): Vector<N>;
  /** The formula, where the planes are those of a patch. */
  readonly formula?: RowFormula<N>;
}

/** Undefined where there is none. */
export function tangentAt<N extends Ordered<N>>(analysis: Analysis<N>, point: Vector<N>): Vector<N> | undefined {
  const applies = ({ where, guard, provided = [] }: Tangents<N>): boolean =>
    holdsAt(guard ? all([where, guard]) : where, point) && provided.every(([low, high]) => low.compare(high) <= 0);
  return tangentsOf(analysis).find(applies)?.plane(point);
}

/** With every plane multiplied by a factor. */
export function statedTangents<N extends Ordered<N>>(
  analysis: Analysis<N>,
  factor: N,
): Pick<MapTable, 'rows' | 'isTotal' | 'hasTies'> {
  const { field } = analysis;
  const ordersOf = ({ provided = [] }: Tangents<N>): Constraint[] =>
    provided.map(([low, high]) => compare(field.number(low), '<=', field.number(high)));
  const valueOf = ({ plane, formula }: Tangents<N>): Expression[] =>
    formula?.quotient
      ? stateConePlanes(formula.polynomial.scale(factor), {
          ...formula.quotient,
          scale: formula.quotient.scale.mul(factor),
        })
      : plane(anywhere(field)).map((coefficient) => field.number(coefficient.mul(factor)));
  const rows = tangentsOf(analysis).map((tangents): MapRow => {
    const { guard, apex } = tangents;
    const [region, strict] = [and(stateTest(tangents.where), ...ordersOf(tangents)), guard && stateTest(guard)];
    const row = { where: strict ? and(region, strict) : region, value: valueOf(tangents) };
    if (!apex || strict?.kind !== 'comparison') return row;
    const closed = compare(strict.terms[0], strict.comparators[0] === '>' ? '<=' : '>=', strict.terms[1]);
    return { ...row, standIns: [{ where: and(region, closed, ...ordersOf(apex)), value: valueOf(apex) }] };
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
  const { pieces } = analysis;
  if (!analysis.faces()) return ofHull(analysis.hull());
  const widest = Math.max(...pieces.map(({ domain }) => domain.dimension));
  return pieces.filter(({ domain }) => domain.dimension === widest).flatMap(ofPiece);
}

/** A vertex at which rulings meet needs no row if a flat part has it, or an earlier patch has given it one. */
function ofHull<N extends Ordered<N>>(hull: Hull<N>): Tangents<N>[] {
  const { field } = hull.sites;
  const apexes = hull.patches.flatMap((patch) => apexOf(field, patch) ?? []);
  const rows = envelopeRows(hull);
  const cones = rows.filter(({ limit }) => limit);
  const served = new Set(hull.flats.flatMap(({ sides }) => sides.flatMap(({ ends }) => ends)));
  const needed = apexes.filter(({ vertex, provided }) => {
    const isNeeded = !served.has(vertex);
    if (!provided?.length) served.add(vertex);
    return isNeeded;
  });
  return [...rows.map((row) => ofPatch(field, row, apexes[cones.indexOf(row)])), ...needed];
}

function planeOf<N extends Ordered<N>>(q: Quadratic<N>, point: Vector<N>): Vector<N> {
  const [a, b, c] = q.tangent(point);
  return [a, b, c.sub(q.at(point))];
}

function ofPatch<N extends Ordered<N>>(field: Symbols<N>, { formula, where }: Row<N>, apex?: Tangents<N>): Tangents<N> {
  const { polynomial, quotient } = formula;
  if (!quotient) return { where, plane: (point) => planeOf(polynomial, point) };
  const { scale, root, bottom } = quotient;
  const coefficients = [polynomial.linear, times(root, scale.add(scale)), times(bottom, scale.neg())];
  return {
    where,
    guard: apex && positive(field, bottom),
    apex,
    plane: (point) => {
      const t = dot(root, point).div(dot(bottom, point));
      return combination(coefficients, [field.ONE, t, t.mul(t)]);
    },
    formula,
  };
}

function positive<N extends Ordered<N>>(field: Symbols<N>, form: Vector<N>): Test<N> {
  return { kind: 'positive', polynomial: Quadratic.affine(field, form) };
}

/** Of a patch whose rulings meet in a vertex: the plane along an outermost ruling. */
function apexOf<N extends Ordered<N>>(
  field: Symbols<N>,
  { cone, from, to }: Patch<N>,
): (Tangents<N> & { vertex: Site<N> }) | undefined {
  const { partner: vertex } = cone;
  if (isEdge(vertex)) return undefined;
  const provided = from
    .flatMap((low) => to.map((high) => [low, high] as const))
    .filter(([low, high]) => from.length + to.length > 2 && field.knownSign(high.sub(low)) !== 1);
  const plane = planeAt(cone, from.length === 1 ? from[0] : to[0]);
  return { vertex, where: within(Polyhedron.point(field, pointOf(vertex))), provided, plane: () => plane };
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
  const guard = poles.length ? positive(field, denominator) : undefined;
  return [{ where: within(domain), guard, apex: poles.length === 1 ? apexes[0] : undefined, plane }, ...apexes];
}
