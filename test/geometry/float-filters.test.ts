import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commonZeros, enclosedZeros } from '../../server/src/algebra/elimination';
import { factorPolynomial } from '../../server/src/algebra/factor';
import { chooseBox, upperBoundOverBox } from '../../server/src/algebra/float-quadratics';
import { encloseQuarticRoots } from '../../server/src/algebra/float-quartic';
import { lazyRoots } from '../../server/src/algebra/lazy-root';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { realRoots } from '../../server/src/algebra/roots';
import { multiply } from '../../server/src/algebra/univariate';
import { boundaryOf } from '../../server/src/geometry/diagram/boundary';
import { Conic } from '../../server/src/geometry/diagram/conic';
import { encloseCrossings } from '../../server/src/geometry/diagram/conic-crossings';
import { mayCrossWhere } from '../../server/src/geometry/diagram/crossing-filter';
import { outlineOf } from '../../server/src/geometry/diagram/outline';
import { inGeneralPosition } from '../../server/src/geometry/diagram/plane';
import { Shear } from '../../server/src/geometry/diagram/shear';
import { Sieve } from '../../server/src/geometry/diagram/sieve';
import { ABOVE, BELOW, compile } from '../../server/src/geometry/diagram/sign-test';
import { all, any, atLeastZero, holds } from '../../server/src/geometry/predicate';

const check = (property, numRuns) => fc.assert(property, { seed: 1, numRuns });
const exactly = (float) => Real.of(Rational.ofFloat(float));
const isWithin = (value, middle, radius) =>
  [1, -1].every((sign) => value.sub(exactly(middle)).compare(exactly(sign * radius)) !== sign);
/** The ends and the middle of a box's side. */
const along = (middle, half) => [-half, 0, half].map((step) => Rational.ofFloat(middle).add(Rational.ofFloat(step)));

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

describe('two conics', () => {
  const wide = fc.array(fc.bigInt({ min: -999n, max: 999n }), { minLength: 6, maxLength: 6 });
  const conic = fc.oneof(
    polynomial(6),
    wide.map((c) => Polynomial.ofIntegers(c)),
  );
  const nudge = fc.constantFrom(1n, 10n ** 4n, 10n ** 8n, 10n ** 14n, 10n ** 60n, 10n ** 320n);
  /** The second is close to a conic that touches the first twice, which brings their crossings close together. */
  const nearlyTouching = fc
    .tuple(conic, polynomial(3), polynomial(6), nudge)
    .map(([p, line, q, size]) => [p, p.add(line.mul(line)).scale(Rational.of(size)).add(q)]);
  const pair = fc.oneof(fc.tuple(conic, conic), nearlyTouching);

  it('have boxes for just the crossings that exact arithmetic finds, or get none', () => {
    const counts = new Map();
    const property = fc.property(pair, offset, fc.boolean(), (both, far, isNear) => {
      const shift = [Polynomial.X, Polynomial.Y].map((axis) => axis.plus(Rational.of(far)));
      const shear = new Shear(9901n, 16371n);
      const factored = both.map((p) => factorPolynomial(p.compose(...shift)).factors);
      fc.pre(factored.every(([first]) => first?.factor.degree === 2));
      const [p, q] = factored.map(([{ factor }]) => shear.apply(factor));
      fc.pre(p && q && !p.equals(q));
      const near = isNear ? shear.approximateAbscissa({ x: -Number(far), y: -Number(far) }) : 0;
      const boxes = encloseCrossings(new Conic(p), new Conic(q), near);
      counts.set(boxes?.length, (counts.get(boxes?.length) ?? 0) + 1);
      if (!boxes) return;
      const zeros = commonZeros(p, q);
      expect(boxes).toHaveLength(zeros.length);
      enclosedZeros(p, q, boxes).forEach((lazy, k) => {
        const { x, y } = boxes[k];
        expect([isWithin(zeros[k].x, x.middle, x.radius), isWithin(zeros[k].y, y.middle, y.radius)]).toEqual([
          true,
          true,
        ]);
        expect([lazy.x.equals(zeros[k].x), lazy.y.equals(zeros[k].y)]).toEqual([true, true]);
      });
    });
    check(property, 2000);
    for (const count of [undefined, 0, 2, 4]) expect(counts.get(count)).toBeGreaterThan(10);
  });
});

it('encloses the roots of every quartic within the errors, or of none', () => {
  const root = fc.bigInt({ min: -40n, max: 40n });
  const factor = fc.tuple(root, root, fc.constantFrom(0n, 1n, 900n)).map(([a, b, lift]) => [a * b + lift, -a - b, 1n]);
  const error = fc.constantFrom(0, 2 ** -30, 2 ** -12, 2 ** -4);
  const signs = fc.array(fc.constantFrom(-1, 1), { minLength: 5, maxLength: 5 });
  let proved = 0;
  const property = fc.property(factor, factor, error, signs, (first, second, size, ways) => {
    const middles = multiply(first, second).map(Number);
    const enclosures = encloseQuarticRoots(Float64Array.from(middles.flatMap((c) => [c, size])));
    if (!enclosures) return;
    proved++;
    const roots = realRoots(middles.map((c, k) => BigInt(c) * 2n ** 30n + BigInt(ways[k] * size * 2 ** 30)));
    expect(roots.map((each, k) => isWithin(each, enclosures[k].middle, enclosures[k].radius))).toEqual(
      enclosures.map(() => true),
    );
  });
  check(property, 600);
  expect(proved).toBeGreaterThan(150);
});

it('sieves a box as the test does at its corners and its middle', () => {
  const sign = fc.oneof(polynomial(3), polynomial(6), polynomial(10)).map((p) => atLeastZero(p));
  const clauses = fc.array(fc.array(sign, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 3 });
  const coordinate = fc.oneof(
    fc.integer({ min: -8, max: 8 }).map((n) => n / 2),
    fc.constantFrom(1e-200, 1e160, -1e160),
  );
  const radius = fc.constantFrom(0, 2 ** -40, 0.25, 1);
  let decided = 0;
  const property = fc.property(clauses, coordinate, coordinate, radius, radius, (list, x, y, xRadius, yRadius) => {
    const predicate = all(list.map(any));
    const isOpen = inGeneralPosition((plane) =>
      new Sieve(compile(plane, predicate, 'points')).mayChangeOver({ x, y, xRadius, yRadius }),
    );
    if (isOpen) return;
    decided++;
    const verdicts = along(x, xRadius).flatMap((u) => along(y, yRadius).map((v) => holds(predicate, { x: u, y: v })));
    expect(new Set(verdicts).size).toBe(1);
  });
  check(property, 1000);
  expect(decided).toBeGreaterThan(300);
});

it('bounds a quadratic from above all over a box, whatever the sizes of its coefficients', () => {
  const size = fc.constantFrom(0, 1, -1, 1 / 3, -1e-300, 1e-300, 1e100, -1e100);
  const coordinate = fc.constantFrom(0, 0.1, -7.3, 1e-200, 1e100, -1e160);
  const radius = fc.constantFrom(0, 2 ** -40, 1);
  const coefficients = fc.array(size, { minLength: 6, maxLength: 6 });
  let bounded = 0;
  const property = fc.property(coefficients, coordinate, coordinate, radius, radius, (c, x, y, xRadius, yRadius) => {
    chooseBox({ x, y, xRadius, yRadius });
    const bound = upperBoundOverBox(Float64Array.from(c), 0, 6);
    if (Number.isNaN(bound)) return;
    bounded++;
    const p = Polynomial.of(...c.map(Rational.ofFloat));
    const values = along(x, xRadius).flatMap((u) => along(y, yRadius).map((v) => p.at(u, v)));
    expect(values.filter((value) => value.compare(Rational.ofFloat(bound)) > 0)).toEqual([]);
  });
  check(property, 500);
  expect(bounded).toBeGreaterThan(200);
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
