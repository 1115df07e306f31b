import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { holdsAt, isNowhere } from '../../server/src/geometry/condition';
import { conditionFor } from '../../server/src/geometry/diagram/describe';
import { realPoint } from '../../server/src/geometry/point';
import { all, any, atLeastZero, holds, not, polynomialsOf, predicateOf } from '../../server/src/geometry/predicate';

/** From the coefficients of 1, x, y, x², xy, y², … */
const sign = (...integers) => atLeastZero(Polynomial.ofIntegers(integers.map(BigInt)));
const point = (x, y, denominator = 1) => ({ x: Rational.of(x, denominator), y: Rational.of(y, denominator) });

/** The condition with one inequality or group left out, in every way. */
function shortenings(condition) {
  return (condition.operands ?? []).flatMap((operand, k) => [
    { ...condition, operands: condition.operands.toSpliced(k, 1) },
    ...shortenings(operand).map((shorter) => ({ ...condition, operands: condition.operands.with(k, shorter) })),
  ]);
}

const small = fc.integer({ min: -2, max: 2 });
const signs = fc.oneof(fc.tuple(small, small, small), fc.tuple(small, small, small, small, small, small));
const predicates = fc
  .array(fc.array(signs, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 3 })
  .map((clauses) => all(clauses.map((clause) => any(clause.map((integers) => sign(...integers))))));

describe('the condition for a region', () => {
  it('agrees with its definition off the curves', () => {
    const coordinate = fc.integer({ min: -400, max: 400 });
    const places = fc.array(fc.tuple(coordinate, coordinate), { minLength: 30, maxLength: 30 });
    const property = fc.property(predicates, places, (predicate, list) => {
      const condition = conditionFor(predicate);
      for (const place of list.map(([x, y]) => point(x, y, 97))) {
        if (polynomialsOf(predicate).some((p) => p.degree > 0 && !p.signAt(place.x, place.y))) continue;
        expect(holdsAt(condition, realPoint(place))).toBe(holds(predicate, place));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('holds on the region’s own border, and on no other part of its lines', () => {
    const halves = [0, 1, 2, 3].flatMap((i) =>
      [0, 1].flatMap((j) => [
        all([sign(-j, 0, 1), sign(i + 1, -1), sign(j - i, 1, -1)]),
        all([sign(-i, 1), sign(j + 1, 0, -1), sign(i - j, -1, 1)]),
      ]),
    );
    const squares = [0, 2, 4, 6, 8, 10, 12, 14].map((k) => any([halves[k], halves[k + 1]]));
    const lattice = Array.from({ length: 11 * 7 }, (_, k) => point((k % 11) - 1, Math.floor(k / 11) - 1, 2));
    const property = fc.property(fc.oneof(fc.subarray(squares), fc.subarray(halves)), (tiles) => {
      const condition = conditionFor(any(tiles));
      const wrong = lattice.filter((place) => holdsAt(condition, realPoint(place)) !== holds(any(tiles), place));
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('has nothing that could be left out', () => {
    const parabola = sign(0, 0, 1, -1);
    const regions = [
      all([parabola, sign(4, 0, -1), sign(9, 0, -1), sign(5, 1)]),
      all([sign(9, 0, 0, -1, 0, -1), sign(-1, 0, 0, 1, 0, 1), sign(16, 0, 0, -1, 0, -1)]),
      all([sign(-1, 0, 0, 0, 1), sign(0, 1), sign(0, 0, 1), any([parabola, sign(-3, 1)])]),
    ];
    for (const region of regions) {
      const condition = conditionFor(region);
      expect(shortenings(condition).length).toBeGreaterThan(1);
      for (const shorter of shortenings(condition).map((each) => predicateOf(each))) {
        const difference = any([all([region, not(shorter)]), all([shorter, not(region)])]);
        expect(isNowhere(conditionFor(difference))).toBe(false);
      }
    }
  });

  it('leaves out a point at which two borders only touch', () => {
    // The disc of radius 2 about (0, 2) meets y ≤ 0 at the origin alone.
    const region = all([sign(0, 0, -1), any([sign(0, 0, 4, -1, 0, -1), sign(-3, 1)])]);
    expect(holds(region, point(0, 0))).toBe(true);
    const condition = conditionFor(region);
    expect([point(0, 0), point(3, 0)].map((place) => holdsAt(condition, realPoint(place)))).toEqual([false, true]);
  });

  it('starts again where a line is vertical under the first shear', () => {
    const condition = conditionFor(all([sign(0, 16371, 9901), sign(1, 0, 0, -1, 0, -1)]));
    const places = [point(1, 1, 2), point(-1, -1, 2), point(9901, -16371, 20000), point(1, 1)];
    expect(places.map((place) => holdsAt(condition, realPoint(place)))).toEqual([true, false, true, false]);
  });
});
