import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lazyRoots } from '../../server/src/algebra/lazy-root';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { realRoots } from '../../server/src/algebra/roots';
import { multiply } from '../../server/src/algebra/univariate';
import { boundaryOf } from '../../server/src/geometry/diagram/boundary';
import { mayCrossWhere } from '../../server/src/geometry/diagram/crossing-filter';
import { outlineOf } from '../../server/src/geometry/diagram/outline';
import { inGeneralPosition } from '../../server/src/geometry/diagram/plane';
import { ABOVE, BELOW, compile } from '../../server/src/geometry/diagram/sign-test';
import { all, any, atLeastZero } from '../../server/src/geometry/predicate';

const check = (property, numRuns) => fc.assert(property, { seed: 1, numRuns });
const exactly = (float) => Real.of(Rational.ofFloat(float));
const isWithin = (value, middle, radius) =>
  [1, -1].every((sign) => value.sub(exactly(middle)).compare(exactly(sign * radius)) !== sign);

const small = fc.bigInt({ min: -3n, max: 3n });
const offset = fc.constantFrom(0n, 1000n, 10n ** 9n, 10n ** 20n);
const polynomial = (length) =>
  fc.array(small, { minLength: length, maxLength: length }).map((c) => Polynomial.ofIntegers(c));

it('has roots that are those of the polynomial, also where they are close or repeated', () => {
  const factor = fc.tuple(small, small, fc.bigInt({ min: 0n, max: 3n })).filter(([, b, a]) => b || a);
  const property = fc.property(factor, factor, offset, fc.boolean(), (first, second, far, isNear) => {
    const moved = ([c, b, a]) => (a ? [c - b * far + a * far * far, b - 2n * a * far, a] : [c - b * far, b]);
    const product = multiply(moved(first), moved(second));
    const roots = lazyRoots(product, isNear ? Number(far) : 0);
    const expected = realRoots(product);
    expect(roots.map(({ value }, k) => value.equals(expected[k]))).toEqual(expected.map(() => true));
    for (const root of roots) {
      expect(isWithin(root.value, root.enclosure.middle, root.enclosure.radius)).toBe(true);
      for (const other of lazyRoots(moved(first))) expect(root.compare(other)).toBe(root.value.compare(other.value));
    }
  });
  check(property, 300);
});

it('puts every crossing inside a box that it offers, near the origin and far from it', () => {
  const property = fc.property(polynomial(3), fc.oneof(polynomial(3), polynomial(6)), offset, (p, q, far) => {
    fc.pre(p.degree > 0 && q.degree > 0);
    const shift = [Polynomial.X, Polynomial.Y].map((axis, k) => axis.plus(Rational.of(far * BigInt(k + 1), 3)));
    inGeneralPosition((plane) => {
      const [first, second] = [p, q].map((each) => plane.factorise(each.compose(...shift)).factors[0].curve);
      fc.pre(first !== second);
      for (const node of first.crossingsWith(second)) {
        const { x, y } = node.point;
        const holds = (box) => isWithin(x, box.x, box.xRadius) && isWithin(y, box.y, box.yRadius);
        expect([first.exactSignAt(node.point), second.exactSignAt(node.point)]).toEqual([0, 0]);
        expect([holds(node), mayCrossWhere(first, second, holds)]).toEqual([true, true]);
      }
    });
  });
  check(property, 400);
});

it('finds the same borders by divide and conquer as by one walk', () => {
  const sign = fc.oneof(polynomial(3), polynomial(6)).map((p) => atLeastZero(p));
  const clauses = fc.array(fc.array(sign, { minLength: 3, maxLength: 3 }), { minLength: 4, maxLength: 6 });
  const property = fc.property(clauses, fc.boolean(), (list, isUnion) => {
    const predicate = isUnion ? any(list.map(all)) : all(list.map(any));
    inGeneralPosition((plane) => {
      const { arcs } = outlineOf(plane, predicate);
      const steps = boundaryOf(plane, compile(plane, predicate, 'areas'), 0).steps.filter(
        ({ finding }) => !(finding & ABOVE) !== !(finding & BELOW),
      );
      const isBefore = (a, b) => !a || !b || a.root.compare(b.root) <= 0;
      const isSame = (a, b) => (a && b ? !a.root.compare(b.root) : a === b);
      const parts = arcs.map((arc) =>
        steps.filter(
          ({ from, to, sample, finding }) =>
            sample.branch === arc.branch &&
            !!(finding & ABOVE) === arc.isBelowRegion &&
            (from ? isBefore(arc.from, from) : !arc.from) &&
            (to ? isBefore(to, arc.to) : !arc.to),
        ),
      );
      expect(parts.flat()).toHaveLength(steps.length);
      arcs.forEach((arc, k) => {
        const starts = [arc.from, ...parts[k].map(({ to }) => to).filter((to) => to && !isSame(to, arc.to))];
        expect(starts.map((start) => parts[k].filter(({ from }) => isSame(from, start)).length)).toEqual(
          starts.map(() => 1),
        );
      });
    });
  });
  check(property, 40);
});
