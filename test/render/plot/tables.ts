import { CONJUGATE } from '../../../server/src/convex/operations/conjugate';
import { derivedBy } from '../../../server/src/language/result';
import { Rational } from '../../../server/src/algebra/rational';
import { Real } from '../../../server/src/algebra/real';
import { polynomial, quotient } from '../../../server/src/convex/function/expression';
import { allOf, anyOf, nonnegative, polyhedronCondition, zero } from '../../../server/src/geometry/condition';
import { realPoint } from '../../../server/src/geometry/point';
import { Polyhedron } from '../../../server/src/geometry/polyhedron';
import { sideThrough } from '../../../server/src/geometry/side';
import { poly, X, Y } from './support';

export const all = (...polynomials) => allOf(polynomials.map(nonnegative));
export const point = (x, y) => ({ x: Rational.ofFloat(x), y: Rational.ofFloat(y) });

export function tableOf(regions, nodes, rest = {}) {
  return {
    dimension: 2,
    regions: regions.map(([formula, where, ...sites]) => ({
      formula: formula?.kind ? formula : formula && polynomial(formula),
      where,
      sites,
    })),
    elsewhere: 'inf',
    isTotal: false,
    limits: [],
    approximateNodes: () => nodes.map(([x, y = 0]) => ({ x, y })),
    ...rest,
  };
}

const corners = [point(0, 0), point(1, 0), point(1, 1)];
const vertex = (k) => ({ kind: 'vertex', shape: Polyhedron.point(corners[k]), origins: [0] });
const diagonal = { kind: 'edge', shape: Polyhedron.along(sideThrough(corners[2], corners[0])), origins: [0] };
export const PARABOLA = poly(0, -4, 0, 1, 2, 1);

/** Kumar and Lucet's second example, and its conjugate. */
export const PAPER = tableOf(
  [[quotient(polynomial(Y.mul(Y)), polynomial(poly(1, -1, 1))), polyhedronCondition(Polyhedron.polygon(corners))]],
  [
    [0, 0],
    [1, 0],
    [1, 1],
  ],
  { limits: [{ point: realPoint(corners[1]), value: Real.ZERO }] },
);
export const PAPER_CONJUGATE = tableOf(
  [
    [poly(0), all(X.neg(), poly(0, -1, -1)), vertex(0)],
    [poly(-1, 1, 1), all(poly(-2, 1, 1), poly(-1, 0, 1)), vertex(2)],
    [poly(0, 0.5, 0.5).pow(2), all(poly(0, 1, 1), poly(2, -1, -1), Y.sub(X), PARABOLA), diagonal],
    [X, anyOf([all(Y.sub(X), PARABOLA.neg()), all(X.sub(Y), poly(1, 0, -1), X)]), vertex(1)],
  ],
  [
    [0, 0],
    [1, 1],
  ],
  { isTotal: true },
);

/** A function of one variable from [formula, from, to], where an end may be infinite. */
export function graphOf(...pieces) {
  const where = (from, to) =>
    from === to
      ? zero(poly(-from, 1))
      : all(...(from > -Infinity ? [poly(-from, 1)] : []), ...(to < Infinity ? [poly(to, -1)] : []));
  const nodes = pieces.flatMap(([, ...ends]) => ends.filter(Number.isFinite).map((x) => [x]));
  return tableOf(
    pieces.map(([formula, from, to]) => [formula, where(from, to)]),
    nodes,
    { dimension: 1 },
  );
}

/** A function and its conjugate, as the language would evaluate them. */
export function conjugateResult(name, sourceVariables) {
  const source = { kind: 'given', dimension: 2, table: () => PAPER };
  return {
    kind: 'function',
    function: {
      kind: 'conjugate',
      dimension: 2,
      source: Object.assign(source, { source }),
      table: () => PAPER_CONJUGATE,
    },
    derivation: derivedBy(CONJUGATE, { kind: 'name', name }),
    variables: ['s1', 's2'],
    sourceVariables,
  };
}
