import { describe, expect, it } from 'vitest';
import { abs, div, doubleZero, max, negated } from '../../server/src/convex/bivariate/calculus';
import { pointKey } from '../../server/src/geometry/point';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import { box, point } from '../geometry/shapes';
import { build, piecewise, plain, polygon, thrown, valueAt, X, Y, substitute } from './formulas';

const SQUARE = X.mul(X);
const CORNER = polygon([0, 0], [2, 0], [0, 2]);
/** Its parts meet at the origin. */
const ARROW = polygon([0, 0], [4, 4], [0, 1], [-4, 4]);
const NOTCHED = polygon([-4, 0], [4, 0], [4, 3], [1, 3], [0, 1], [-1, 3], [-4, 3]);
const ARCH = polygon([-2, 0], [-1, 0], [0, 1], [1, 0], [2, 0], [0, 3]);

const UPPER = Polyhedron.of([Y.numerator]);

const told = ({ kind, point: at, ends = [], limit, dependsOnDirection }) =>
  [kind, ...[at, ...ends].filter(Boolean).map(pointKey), limit?.key ?? limit, dependsOnDirection && 'varies']
    .filter(Boolean)
    .join(' ');

describe('poles', () => {
  it.each([
    ['the paper’s second example', Y.mul(Y).div(plain(1, -1, 1)), polygon([1, 1], [1, 0], [0, 0]), ['vertex 1,0 0']],
    ['1/(x + y)', plain(1).div(X.add(Y)), CORNER, ['vertex 0,0 plus-infinity']],
    ['1/(−x − y)', plain(1).div(X.add(Y).neg()), CORNER, ['vertex 0,0 minus-infinity']],
    ['a negative denominator', plain(-1).div(Y), box(0, 1, -1, 0), ['edge 0,0 1,0 plus-infinity']],
    ['x/y at the tip of an arrow', X.div(Y), ARROW, ['vertex 0,0 -1 varies']],
    ['x²/y', SQUARE.div(Y), box(-1, 1, 0, 1), ['edge -1,0 1,0 plus-infinity']],
    ['x/y', X.div(Y), box(0, 1, 0, 1), ['edge 0,0 1,0 plus-infinity']],
    ['a dip inside an edge', SQUARE.sub(plain(1)).div(Y), box(-2, 2, 0, 1), ['edge -2,0 2,0 minus-infinity']],
    ['an edge whose ends other parts share', SQUARE.div(Y), NOTCHED, ['edge -4,0 4,0 plus-infinity']],
    ['two edges on one line', X.div(Y), ARCH, ['edge -2,0 -1,0 minus-infinity', 'edge 1,0 2,0 plus-infinity']],
    ['an edge shared by two cases', div(abs(X), Y), box(-1, 1, 0, 1), ['edge -1,0 1,0 plus-infinity']],
    ['a change of sign', SQUARE.div(Y), box(-1, 1, -1, 1), ['inside']],
    ['a change of sign along a cut', Y.div(X), ARROW, ['inside']],
    ['a change of sign on the plane', SQUARE.div(Y), undefined, ['inside']],
    ['x²/y on a half-plane', SQUARE.div(Y), UPPER, ['edge plus-infinity']],
    ['−x²/y on a half-plane', SQUARE.neg().div(Y), UPPER, ['edge minus-infinity']],
    ['−1/y on a half-plane', plain(-1).div(Y), UPPER, ['edge minus-infinity']],
    ['a factor that cancels', SQUARE.sub(Y.mul(Y)).div(X.sub(Y)), box(-1, 1, -1, 1), []],
  ])('are found for %s', (_, formula, domain, expected) => {
    const { poles, pieces } = build(formula, domain);
    expect(poles.map(told)).toEqual(expected);
    expect(pieces.length === 0).toBe(/minus|inside/.test(expected.join()));
    expect(pieces.some(({ domain: part, denominator }) => part.reaches(denominator, -1))).toBe(false);
  });

  it('are not looked for in a quotient that may not have an unbounded domain', () => {
    expect(() => build(X.div(Y))).toThrow('unbounded-quotient');
  });

  it('leave the least limit as the value', () => {
    const bowl = build(SQUARE.div(Y).add(plain(5, 1)), box(-1, 1, 0, 1));
    expect(doubleZero(bowl.pieces[0])).toEqual(point(0, 0));
    expect([point(0, 0), point(1, 0), point(1, 1)].map((at) => valueAt(bowl, at)?.key)).toEqual(['5', undefined, '7']);
    const slanted = build(X.div(Y), polygon([0, 0], [1, 0], [-3, 1]));
    expect([valueAt(slanted, point(0, 0)).key, doubleZero(slanted.pieces[0])]).toEqual(['-3', undefined]);
  });

  it('stop a negation, unless a lower piece hides them', () => {
    const pole = [plain(2).div(X.add(Y)), CORNER];
    expect(thrown(() => negated(piecewise([pole]))).reason).toEqual({ kind: 'unbounded-below', point: point(0, 0) });
    expect(valueAt(negated(piecewise([pole, [plain(2), CORNER]])), point(0, 0)).key).toBe('-2');
  });
});

describe('formulas that are not pieces', () => {
  it.each([
    ['degree', X.pow(3), box(0, 1, 0, 1)],
    ['degree', plain(1).div(X.mul(Y)), box(1, 2, 1, 2)],
    ['unbounded-quotient', X.div(Y), UPPER],
    ['unbounded-quotient', SQUARE.add(plain(1)).div(Y), UPPER],
    ['division-by-zero', X.div(Y), box(0, 1, 0, 0)],
    ['division-by-zero', div(X, max([X, plain(0)])), undefined],
    ['empty', substitute(piecewise([[X, box(0, 1, 0, 1)]]), X, Y), box(2, 3, 0, 1)],
  ])('fail as %s', (kind, formula, domain) => {
    expect(thrown(() => build(formula, domain)).failure.kind).toBe(kind);
  });

  it('do not include what becomes quadratic on a thin domain', () => {
    expect(valueAt(build(SQUARE.mul(Y).div(Y.add(plain(1))), box(0, 3, 1, 1)), point(2, 1)).key).toBe('2');
    expect(valueAt(build(X.pow(5).div(Y), box(2, 2, 4, 4)), point(2, 4)).key).toBe('8');
  });
});
