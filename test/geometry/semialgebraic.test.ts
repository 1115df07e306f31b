import { expect, it } from 'vitest';
import { rootCandidates } from '../../server/src/algebra/algebraic-roots';
import { Real } from '../../server/src/algebra/real';
import { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import { allOf, nonnegative, zero } from '../../server/src/geometry/condition';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import {
  basicSet,
  difference,
  innerPointOf,
  meet,
  setContains,
} from '../../server/src/geometry/semialgebraic/basic-set';

const ROOT = Real.of(2).sqrt();
const PLANE = basicSet(Polyhedron.PLANE);
/** From the coefficients of 1, x, y, x², xy, y², … */
const form = (...coefficients) => RealPolynomial.of(...coefficients.map((c) => (c instanceof Real ? c : Real.of(c))));
const dimensions = (...conditions) => meet(PLANE, allOf(conditions), 0).map(({ dimension }) => dimension);
const DISC = nonnegative(form(1, 0, 0, -1, 0, -1));

it('finds the roots of a cubic with irrational coefficients', () => {
  const roots = [ROOT, Real.of(3).sqrt().neg(), ROOT.add(Real.ONE)];
  const cubic = roots.map((root) => form(root.neg(), 1)).reduce((a, b) => a.mul(b));
  const found = rootCandidates([cubic]);
  expect(roots.map((root) => found.filter((each) => each.equals(root)).length)).toEqual([1, 1, 1]);
});

it('tells a tangent from a line that cuts off a sliver', () => {
  const inward = Real.ONE.div(Real.of(10n ** 30n));
  expect(dimensions(DISC, nonnegative(form(ROOT.neg(), 1, 1)))).toEqual([]);
  const [sliver] = meet(PLANE, allOf([DISC, nonnegative(form(inward.sub(ROOT), 1, 1))]));
  expect(setContains(sliver, innerPointOf(sliver))).toBe(true);
  expect(dimensions(DISC, zero(form(ROOT.neg(), 1, 1)))).toEqual([0]);
});

it('intersects conics with irrational coefficients', () => {
  const beyond = (radius) => nonnegative(form(radius, 0, 0, ROOT.neg(), 0, -1).compose(form(-1, 1), RealPolynomial.Y));
  const left = nonnegative(form(0, -1));
  expect(dimensions(DISC, left, beyond(ROOT))).toEqual([]);
  expect(dimensions(DISC, left, beyond(Real.of(2)))).toEqual([2]);
});

it('finds that irrational lines meet in a point or a line, and leave no area', () => {
  const [slanted, level] = [form(0, ROOT, -1), form(0, 0, 1)];
  expect(dimensions(nonnegative(slanted), nonnegative(slanted.neg()))).toEqual([1]);
  expect(dimensions(...[slanted, level, form(0, -1)].map(nonnegative))).not.toContain(2);
});

it('takes a chord out of a line', () => {
  const [line] = meet(PLANE, zero(form(0, 1, -1)), 1);
  const [disc] = meet(PLANE, DISC);
  expect(difference(line, disc).map(({ dimension }) => dimension)).toEqual([1, 1]);
  expect(difference(disc, disc)).toEqual([]);
});
