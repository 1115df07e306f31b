// A cut in decimals that is still valid. The slope s is rounded, and the intercept is then −f*(s), rounded outward.
// Each slope that is tried costs one pass over the sites at most.
import { decimalExponent, roundToDigits } from '../../algebra/decimal';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { Point } from '../../geometry/point';
import type { ExactFunction } from '../function/exact-function';
import { seenFrom, turned, type Cut, type Side } from './side';

/** How many units of the last digit a slope is moved to reach the domain of f*, which may be a narrow wedge. */
const MOVES = [0, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89].flatMap((units) => (units ? [-units, units] : [0]));

/** Undefined if no slope of so few digits nearby has a cut, as for x/3 on the whole line. */
export function roundedCut(f: ExactFunction, side: Side, cut: Cut, digits: number): Cut | undefined {
  const conjugate = seenFrom(side, f).conjugate();
  const exact = turned(side, cut).slope;
  const nearest = { x: roundToDigits(exact.x, digits), y: roundToDigits(exact.y, digits) };
  for (const slope of slopesNear(nearest, digits, f.dimension)) {
    const height = conjugate.valueAt(slope);
    if (typeof height === 'string') continue;
    const intercept = Real.of(roundToDigits(height.neg(), digits, 'down'));
    return turned(side, { slope: { x: Real.of(slope.x), y: Real.of(slope.y) }, intercept });
  }
  return undefined;
}

/** The slope itself, and then others, the nearest first. */
function* slopesNear(slope: Point, digits: number, dimension: number): Generator<Point> {
  yield slope;
  const moved = (own: Rational, other: Rational, units: number): Rational => {
    const size = [own, other, Rational.ONE].find((value) => !value.isZero()) ?? Rational.ONE;
    const unit = Rational.of(10).pow(decimalExponent(size) - digits + 1);
    return roundToDigits(Real.of(own.add(unit.mul(Rational.of(units)))), digits);
  };
  const moves = MOVES.flatMap((across) => (dimension === 2 ? MOVES : [0]).map((up) => [across, up]));
  for (const [across, up] of moves.sort((a, b) => Math.hypot(...a) - Math.hypot(...b)).slice(1)) {
    yield { x: moved(slope.x, slope.y, across), y: moved(slope.y, slope.x, up) };
  }
}
